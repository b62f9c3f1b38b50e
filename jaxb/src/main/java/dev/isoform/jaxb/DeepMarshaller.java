package dev.isoform.jaxb;

import dev.isoform.runtime.Limits;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.annotation.XmlAnyElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Marshals objects of any depth, though JAXB works by recursion. It starts on the caller's thread.
 * If the objects prove deep, it starts again on a thread with a large stack.
 */
final class DeepMarshaller {
  private static final int SHALLOW_DEPTH = 100;

  /** The room is reserved, and used only if needed. */
  private static final long STACK = (16L << 10) * Limits.DEFAULT.depth();

  private static final ClassValue<Boolean> HOLDS_DOM =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Arrays.stream(type.getDeclaredFields())
              .anyMatch(field -> field.isAnnotationPresent(XmlAnyElement.class));
        }
      };

  private DeepMarshaller() {}

  static XmlBuffer marshal(JAXBContext context, Object root) throws JAXBException {
    XmlBuffer xml = new XmlBuffer();
    DepthGuard guard = new DepthGuard(root.getClass().getPackageName());
    Marshaller marshaller = context.createMarshaller();
    marshaller.setListener(guard);
    try {
      marshaller.marshal(root, xml);
      return xml;
    } catch (JAXBException | RuntimeException e) {
      endMarshalling(root, marshaller);
      if (!guard.tooDeep) {
        throw e;
      }
    }
    return onLargeStack(context.createMarshaller(), root);
  }

  /** A root with references keeps state on the thread until a callback that a failure skips. */
  private static void endMarshalling(Object root, Marshaller marshaller) throws JAXBException {
    try {
      Method callback = root.getClass().getDeclaredMethod("afterMarshal", Marshaller.class);
      callback.setAccessible(true);
      callback.invoke(root, marshaller);
    } catch (NoSuchMethodException e) {
      // The root has no references.
    } catch (ReflectiveOperationException e) {
      throw new JAXBException(e);
    }
  }

  private static XmlBuffer onLargeStack(Marshaller marshaller, Object root) throws JAXBException {
    XmlBuffer xml = new XmlBuffer();
    Runnable marshalling =
        () -> {
          try {
            marshaller.marshal(root, xml);
          } catch (JAXBException e) {
            throw new CompletionException(e);
          }
        };
    try {
      CompletableFuture.runAsync(
              marshalling, work -> new Thread(null, work, "isoform", STACK).start())
          .join();
      return xml;
    } catch (CompletionException e) {
      if (e.getCause() instanceof JAXBException cause) {
        throw cause;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Stops a marshaller before it can run out of an ordinary stack. */
  private static final class DepthGuard extends Marshaller.Listener {
    private final String modelPackage;
    private int depth;
    private boolean tooDeep;

    DepthGuard(String modelPackage) {
      this.modelPackage = modelPackage;
    }

    @Override
    public void beforeMarshal(Object source) {
      // The last class of an endless generic struct holds XML, whose depth no listener is told.
      Class<?> type = source.getClass();
      if (++depth > SHALLOW_DEPTH
          || (HOLDS_DOM.get(type) && type.getPackageName().equals(modelPackage))) {
        tooDeep = true;
        throw new IllegalStateException("too deep for this thread");
      }
    }

    @Override
    public void afterMarshal(Object source) {
      depth--;
    }
  }
}
