package dev.isoform.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.isoform.core.plan.Kind;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short ways between floats and decimals must give what the JDK gives. */
class ShortDecimalsTest {
  private static final int CASES = 300_000;

  private final Random random = new Random(1);

  private String decimal() {
    long digits = random.nextLong(1, (long) Math.pow(10, 1 + random.nextInt(17)));
    BigDecimal value =
        BigDecimal.valueOf(random.nextBoolean() ? digits : -digits, random.nextInt(-20, 36));
    return random.nextBoolean() ? value.toString() : value.toPlainString();
  }

  private static long read(String text, Kind kind) {
    return Numbers.real(text.getBytes(UTF_8), 0, text.length(), kind);
  }

  @Test
  void aDecimalIsRoundedOnce() {
    for (int i = 0; i < CASES; i++) {
      String text = decimal();
      assertThat(read(text, Kind.FLOAT64))
          .as(text)
          .isEqualTo(Double.doubleToRawLongBits(Double.parseDouble(text)));
      assertThat((int) read(text, Kind.FLOAT32))
          .as(text)
          .isEqualTo(Float.floatToRawIntBits(Float.parseFloat(text)));
    }
  }

  /** As a double, each is the very middle between two floats. */
  @ParameterizedTest
  @ValueSource(strings = {"16777217", "1.000000059604645", "7.038531e-26", "0.5000000298023224"})
  void aFloatIsNotRoundedByWayOfADouble(String text) {
    assertThat((int) read(text, Kind.FLOAT32))
        .isEqualTo(Float.floatToRawIntBits(Float.parseFloat(text)));
  }

  @Test
  void aFloatIsSpeltInTheFewestDigitsThatReadBack() {
    byte[] buffer = new byte[Digits.ROOM];
    for (int i = 0; i < CASES; i++) {
      String text = decimal();
      Kind kind = i % 2 == 0 ? Kind.FLOAT32 : Kind.FLOAT64;
      long bits = read(text, kind);
      String spelt = new String(buffer, 0, Digits.real(bits, kind, i % 3 == 0, buffer, 0), UTF_8);
      double value = Numbers.real(bits, kind);
      String shortest =
          kind == Kind.FLOAT32
              ? NumberOutput.toString((float) value, true)
              : NumberOutput.toString(value, true);
      assertThat(new BigDecimal(spelt)).as(text).isEqualByComparingTo(shortest);
    }
  }
}
