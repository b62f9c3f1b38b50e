package dev.isoform.runtime;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.migrate.StepCode;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds the {@link MigrationCode} that a step names. */
record MigrationCodeLoader(ClassLoader loader) implements StepCode.Loader {
  @Override
  public StepCode load(String name) {
    MigrationCode code = find(name);
    return (before, after) -> code.apply(Struct.of(before), Struct.of(after));
  }

  /** A service with the name, simple or full; else the class of that name. */
  private MigrationCode find(String name) {
    try {
      List<ServiceLoader.Provider<MigrationCode>> services =
          ServiceLoader.load(MigrationCode.class, loader).stream()
              .filter(
                  one -> List.of(one.type().getName(), one.type().getSimpleName()).contains(name))
              .toList();
      if (services.size() > 1) {
        throw bad(name, "is the name of several services; give the full name");
      } else if (services.size() == 1) {
        return services.get(0).get();
      }
      // A class that is no migration is never initialised, so naming it runs none of its code.
      Class<?> type = Class.forName(name, false, loader);
      if (!MigrationCode.class.isAssignableFrom(type)) {
        throw bad(name, "does not implement " + MigrationCode.class.getName());
      }
      return type.asSubclass(MigrationCode.class).getConstructor().newInstance();
    } catch (ClassNotFoundException e) {
      throw bad(name, "is not on the class path; add to that with --class-path");
    } catch (NoSuchMethodException | IllegalAccessException e) {
      throw bad(name, "must be public, with a public constructor that takes nothing");
    } catch (ReflectiveOperationException | LinkageError | ServiceConfigurationError e) {
      throw bad(name, "cannot be made: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private static Fault bad(String name, String why) {
    return Problem.BAD_STEP.fault("the class " + Problem.quote(name) + " " + Problem.line(why));
  }
}
