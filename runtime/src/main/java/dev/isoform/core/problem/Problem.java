package dev.isoform.core.problem;

import dev.isoform.schema.spelling.Spelling;
import java.text.MessageFormat;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** Each way that data can be wrong. All encodings share these, so their wording agrees. */
public enum Problem {
  ABOVE_HEADER,
  ABOVE_RANGE,
  ADDED_ENTRIES,
  AMBIGUOUS_LABEL,
  AMBIGUOUS_NUMBER,
  AMBIGUOUS_ROW,
  BAD_ARCHIVE,
  BAD_CHARACTER,
  BAD_ESCAPE,
  BAD_EXPRESSION,
  BAD_FRAMING,
  BAD_LABEL,
  BAD_NAME,
  BAD_PATH,
  BAD_POINTER,
  BAD_SIGNATURE,
  BAD_STEP,
  BELOW_RANGE,
  CANNOT_PLOT,
  CANNOT_TIDY,
  CHANGED_INPUT,
  CHANGED_TABLE,
  CIRCULAR_DEFINITION,
  CODE_FAILED,
  CONFLICTING_EXTENSIONS,
  CYCLE,
  DANGLING_LABEL,
  DOCUMENT_TYPE,
  DOES_NOT_FIT,
  EMPTY_INPUT,
  EXPANDS,
  FILE_ARCHIVE,
  FOREIGN_DATA,
  FRACTION,
  GAINED_TARGET,
  INDEX_OVERFLOW,
  JSON_NAME_CLASH,
  LEFT_OUT,
  LOSES_DATA,
  LOST_ROW,
  LOST_TARGET,
  MISPLACED_HEADER,
  MISPLACED_OVERLAY,
  MISSING_COLUMNS,
  MISSING_INPUT,
  MISSING_RECOMMENDED,
  MISPLACED_ENTRY,
  MISSING_REFERENCE,
  MISSING_REQUIRED,
  MIXED_UNITS,
  MORE_FINDINGS,
  MOVED_TARGET,
  NEEDS_ARRAY,
  NEEDS_COLUMN,
  NEEDS_OVERLAY,
  NEEDS_PATH,
  NEEDS_ROWS,
  NEEDS_SCHEMA,
  NEEDS_TYPE,
  NEEDS_VERSION,
  NEWER_MAJOR,
  NEWER_MINOR,
  NEW_KEY,
  NOTHING_TO_PLOT,
  NOT_A_PARAMETER,
  NOT_FINITE,
  NOT_FITTED,
  NOT_NATIVE,
  NOT_PORTABLE,
  NOT_TEXT,
  NO_COLUMN,
  NO_DIGEST,
  NO_ENVELOPE,
  NO_ERROR,
  NO_GRAPHICS,
  NO_HEADER,
  NO_ROOM,
  NO_SINGLE_VALUES,
  NO_STEPS,
  NO_VALUE,
  OLDER_MAJOR,
  OTHER_ENTRY,
  OTHER_SCHEMA,
  OUTPUT_NAME,
  OUT_OF_RANGE,
  PADDED_KEY,
  PAST_THE_END,
  PATH_STEP,
  PATTERN,
  RAW_ESCAPE,
  REPEATED_KEY,
  REPEATED_KEY_VALUE,
  REPEATED_LABEL,
  REPEATED_NAME,
  REQUIRED_EXTENSION,
  RESERVED_NAME,
  ROUNDED_NUMBER,
  SALVAGED,
  SAME_COLUMN_NAME,
  SCHEMA_MISMATCH,
  SEVERAL_MESSAGES,
  SHORT_ROW,
  STALE_DIGEST,
  STRAY_CELL,
  STRAY_KEY,
  STRAY_TARGET,
  SYNTAX,
  TABLE_LOSS,
  TOO_DEEP,
  TOO_LARGE,
  TOO_LONG,
  TOO_MANY_COLUMNS,
  TOO_MANY_PARAMETERS,
  TOO_SHORT,
  TRUNCATED,
  UNBALANCED_BRACKETS,
  UNCLEAR_TARGET,
  UNDECLARED_EXTENSION,
  UNDEFINED_NAME,
  UNEQUAL_LENGTHS,
  UNION_CONFLICT,
  UNKNOWN_COLUMN,
  UNKNOWN_DATA,
  UNKNOWN_ENUMERANT,
  UNKNOWN_EXTENSION,
  UNKNOWN_FUNCTION,
  UNKNOWN_KEY,
  UNKNOWN_SPECTRUM_COLUMN,
  UNKNOWN_TYPE,
  UNREAD_DATA,
  UNRECOGNISED,
  UNRESOLVED_MERGE,
  UNSAFE_EDITS,
  WHICH_MESSAGE,
  WRONG_ARGUMENTS,
  WRONG_FORMAT,
  WRONG_ROOT,
  WRONG_SYNTAX,
  WRONG_TYPE,
  WRONG_UNIT,
  WRONG_VERSION,
  XDI_ANGLES,
  XDI_ENCODING,
  XDI_EXTENSION,
  XDI_FIELD,
  XDI_LABEL,
  XDI_LAYOUT,
  XDI_NO_COLUMN,
  XDI_NUMBER,
  XDI_RAGGED,
  XDI_REQUIRED,
  XDI_VALUE,
  XDI_VERSION,
  YAML_VERSIONS;

  private static final int LONGEST_QUOTE = 60;

  /** The stable name of the problem, and the key of its message. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Fault fault(Object... arguments) {
    String[] words = new String[arguments.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = arguments[i].toString();
    }
    return new Fault(this, words);
  }

  /** The fault for a name that is none of the known ones, with the nearest as a hint. */
  public Fault unknown(String found, Object owner, Collection<String> known) {
    String hint = found.length() > LONGEST_QUOTE ? "" : Spelling.hint(found, known);
    if (hint.isEmpty() && !known.isEmpty() && known.size() <= 8) {
      hint = "; expected one of " + String.join(", ", known);
    }
    return fault(quote(found), owner, hint);
  }

  /** Users' text, cut short and with nothing in it that a terminal would obey. */
  public static String quote(CharSequence text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
  }

  /** A library's message, which may hold users' text, as one short line. */
  public static String line(String message) {
    String line = message.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    return line.length() > 4 * LONGEST_QUOTE ? line.substring(0, 4 * LONGEST_QUOTE) + "..." : line;
  }

  String describe(String[] arguments) {
    String pattern =
        ResourceBundle.getBundle("dev.isoform.runtime.problem.messages").getString(code());
    return new MessageFormat(pattern, Locale.ROOT).format(arguments);
  }
}
