package dev.isoform.capnp.request;

import dev.isoform.core.constants.Segment;
import dev.isoform.schema.Annotated;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Finding;
import dev.isoform.schema.InterfaceDecl;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.layout.Layouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The message that a stock plugin, such as {@code capnpc-c++}, reads from its standard input. */
public final class CodeGeneratorRequest {
  private CodeGeneratorRequest() {}

  /**
   * The framed request for the schema's requested files. It gives the compiler's version as 0.9.2,
   * the release whose requests it matches.
   *
   * @throws IsoformException as {@link #check} does, or if an embedded struct is not a valid
   *     message
   */
  public static byte[] of(Schema schema) {
    List<Declaration> declarations = Reachable.from(schema);
    Layouts layouts = layOut(schema, declarations);
    Segment out = new Segment();
    Segment.Struct request = out.struct(Segment.ROOT, 0, 4);
    new NodeWriter(schema, layouts, out).write(request.pointer(0), declarations);
    requestedFiles(out, request.pointer(1), schema.requested());
    version(out.struct(request.pointer(2), 1, 0), 0, 9, 2);
    sourceInfo(out, request.pointer(3), declarations);
    return out.framed();
  }

  /**
   * Lays out every struct that the requested files hold or use.
   *
   * @throws IsoformException with a finding for each struct that has no layout
   */
  public static void check(Schema schema) {
    layOut(schema, Reachable.from(schema));
  }

  private static Layouts layOut(Schema schema, List<Declaration> declarations) {
    Layouts layouts = new Layouts(schema);
    List<Finding> findings = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof StructDecl struct && !struct.group()) {
        try {
          layouts.of(struct);
        } catch (IsoformException e) {
          findings.addAll(e.findings());
        }
      }
    }
    if (!findings.isEmpty()) {
      throw new IsoformException(findings);
    }
    return layouts;
  }

  private static void version(Segment.Struct target, int major, int minor, int micro) {
    target.set(16, 0, major);
    target.set(8, 2, minor);
    target.set(8, 3, micro);
  }

  private static void requestedFiles(Segment out, int pointer, List<FileDecl> files) {
    Segment.Struct[] targets = out.structs(pointer, files.size(), 1, 2);
    for (int i = 0; i < targets.length; i++) {
      FileDecl file = files.get(i);
      targets[i].set(64, 0, file.id());
      out.text(targets[i].pointer(0), file.name());
      Segment.Struct[] imports = out.structs(targets[i].pointer(1), file.imports().size(), 1, 1);
      int next = 0;
      for (Map.Entry<String, Long> entry : file.imports().entrySet()) {
        Segment.Struct target = imports[next++];
        target.set(64, 0, entry.getValue());
        out.text(target.pointer(0), entry.getKey());
      }
    }
  }

  private static void sourceInfo(Segment out, int pointer, List<Declaration> declarations) {
    Segment.Struct[] targets = out.structs(pointer, declarations.size(), 1, 2);
    for (int i = 0; i < targets.length; i++) {
      Declaration declaration = declarations.get(i);
      targets[i].set(64, 0, declaration.id());
      doc(out, targets[i], declaration);
      if (declaration instanceof StructDecl struct && !struct.fields().isEmpty()) {
        memberDocs(out, targets[i], struct.fields());
      } else if (declaration instanceof EnumDecl enumeration) {
        memberDocs(out, targets[i], enumeration.enumerants());
      } else if (declaration instanceof InterfaceDecl service) {
        memberDocs(out, targets[i], service.methods());
      }
    }
  }

  private static void memberDocs(
      Segment out, Segment.Struct info, List<? extends Annotated> members) {
    Segment.Struct[] targets = out.structs(info.pointer(1), members.size(), 0, 1);
    for (int i = 0; i < targets.length; i++) {
      doc(out, targets[i], members.get(i));
    }
  }

  private static void doc(Segment out, Segment.Struct target, Annotated subject) {
    if (!subject.doc().isEmpty()) {
      out.text(target.pointer(0), subject.doc());
    }
  }
}
