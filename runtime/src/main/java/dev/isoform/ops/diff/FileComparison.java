package dev.isoform.ops.diff;

import dev.isoform.core.codec.HeaderType;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.StringPool;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.ops.convert.EditableMessage;
import dev.isoform.ops.envelope.Envelope;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Compares two files, one pair of messages at a time. */
public final class FileComparison {
  private static final DataPath HEADER = DataPath.ROOT.field(HeaderType.KEY);

  private final DeltaList found;
  private final ResourceLimits limits;

  private FileComparison(long most, ResourceLimits limits) {
    found = new DeltaList(most);
    this.limits = limits;
  }

  /** Counts all differences, and keeps at most so many. */
  public static DeltaList run(ComparedFile old, ComparedFile now, boolean headers, long most)
      throws IOException {
    FileComparison comparison = new FileComparison(most, old.limits());
    RootType type = comparison.first(old, now, headers);
    for (long number = 2; old.hasNext() || now.hasNext(); number++) {
      comparison.messages(old, old.next(), now, now.next(), type, number);
    }
    return comparison.found;
  }

  /** Finds all differences between two messages that are in memory, as the first one's type. */
  public static DeltaList run(EditableMessage old, EditableMessage now) {
    FileComparison comparison = new FileComparison(Long.MAX_VALUE, old.options.limits());
    Message second = now.message();
    TypeCheck.run(second, sameType(now.type, old.type).raw(), comparison.limits);
    comparison.compare(old.message(), second, old.type.named(), 0, DataPath.ROOT);
    return comparison.found;
  }

  /** The wanted type, unless the one found has neither its id nor its name. */
  static RootType sameType(RootType found, RootType wanted) {
    boolean renamed =
        found.declaration.id() == wanted.declaration.id()
            && (found.brand.scopes().isEmpty() || wanted.brand.scopes().isEmpty());
    if (!renamed && !found.name().equals(wanted.name())) {
      throw Problem.WRONG_ROOT.fault(found.name(), wanted.name());
    }
    return wanted;
  }

  /** Compares the first messages, and returns the type as which both files are read. */
  private RootType first(ComparedFile old, ComparedFile now, boolean headers) throws IOException {
    int oldAuthority = old.authority();
    int newAuthority = now.authority();
    boolean bothEmbed = oldAuthority == ComparedFile.EMBEDS && newAuthority == ComparedFile.EMBEDS;
    boolean oldLeads = !bothEmbed && oldAuthority >= newAuthority;
    ComparedFile leader = oldLeads ? old : now;
    ComparedFile follower = oldLeads ? now : old;
    Message leading = leader.first(null);
    RootType type = leader.reader().type();
    Message following = follower.first(bothEmbed ? null : type);
    follower.expect(type);
    if (bothEmbed) {
      now.expectToRead(old);
    }
    if (headers) {
      compare(header(old), header(now), HeaderType.ROOT.named(), 0, HEADER);
    }
    messages(
        old,
        oldLeads ? leading : following,
        now,
        oldLeads ? following : leading,
        type,
        old.hasNext() || now.hasNext() ? 1 : 0);
    return type;
  }

  private static @Nullable Message header(ComparedFile file) {
    Envelope envelope = file.reader().envelope();
    return envelope == null ? null : envelope.message(true);
  }

  private void messages(
      ComparedFile old,
      @Nullable Message a,
      ComparedFile now,
      @Nullable Message b,
      RootType type,
      long number)
      throws IOException {
    old.check(a, type);
    now.check(b, type);
    compare(a, b, type.named(), number, DataPath.ROOT);
  }

  private void compare(
      @Nullable Message a, @Nullable Message b, SchemaPlan plan, long number, DataPath root) {
    DeepStack.run(
        Math.max(a == null ? 0 : a.depth(), b == null ? 0 : b.depth()),
        limits,
        () -> {
          if (a != null && b != null) {
            found.addAll(new MessageComparison(a, b, plan, number, root, found.room()).run());
          } else if (a != null) {
            found.add(
                () ->
                    new Delta(
                        Delta.Change.REMOVED, number, root.toString(), null, whole(a, plan), null));
          } else if (b != null) {
            found.add(
                () ->
                    new Delta(
                        Delta.Change.ADDED, number, null, root.toString(), null, whole(b, plan)));
          }
        });
  }

  private static String whole(Message message, SchemaPlan plan) {
    ComparedMessage side = new ComparedMessage(message, plan, new StringPool(), DataPath.ROOT);
    return side.printer.struct(side.root());
  }
}
