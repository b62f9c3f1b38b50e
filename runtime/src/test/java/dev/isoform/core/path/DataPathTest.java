package dev.isoform.core.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataPathTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a",
        "nets[3].route",
        "[2].a[0][1]",
        "cells[name=top/q[3]].pins",
        "a[k=\"]\"]",
        "a[k=]"
      })
  void pathIsPrintedAsItWasTyped(String text) {
    assertThat(DataPath.parse(text)).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"]", "[", "][", "\"", "\"a\"", "a\\", "]\\\"", "a=b.c", "é 😀"})
  void anyMatchedValueIsReadBack(String value) {
    DataPath path = DataPath.ROOT.field("a").then(new DataPath.Match("k", value)).at(1);
    assertThat(DataPath.parse(path.toString())).isEqualTo(path).hasSameHashCodeAs(path);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[*]",
        "[*].a[2:5]",
        "a[3:][-2:-1]",
        "..a..b[*]",
        "[*]..a",
        "[*][a.b=c]",
        "a[*][k=v].b"
      })
  void onlyRowsMayHaveWildcards(String text) {
    assertThat(DataPath.parseRows(text)).hasToString(text);
    assertThatThrownBy(() -> DataPath.parse(text)).hasMessageContaining("use get --value or table");
    assertThatThrownBy(() -> DataPath.parseColumn(text)).hasMessageContaining("path of the rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/a.b", "^", "^.a", "^.^.a[0]"})
  void onlyColumnsMayGoOutwards(String text) {
    assertThat(DataPath.parseColumn(text)).hasToString(text);
    assertThatThrownBy(() -> DataPath.parseRows(text)).isInstanceOf(PathSyntaxException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"^a", "^^", "a.^", "/^", "//a", "^."})
  void malformedColumnIsRefused(String text) {
    assertThatThrownBy(() -> DataPath.parseColumn(text)).isInstanceOf(PathSyntaxException.class);
  }

  @Test
  void leadingDotMeansTheRoot() {
    assertThat(DataPath.parse(".").isRoot()).isTrue();
    assertThat(DataPath.parse(".a[1]").steps())
        .containsExactly(new DataPath.Name("a"), new DataPath.Position(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.",
        "a..b",
        "a[",
        "a[-1]",
        "a[k]",
        "a[k=\"b]",
        "a[k=[]",
        "a b",
        "a[12345678901]"
      })
  void malformedPathIsRefused(String text) {
    assertThatThrownBy(() -> DataPath.parse(text)).isInstanceOf(PathSyntaxException.class);
  }

  @Test
  void longPathKeepsItsEnds() {
    DataPath path = DataPath.ROOT;
    for (int i = 0; i < 100_000; i++) {
      path = path.at(i);
    }
    assertThat(path.abbreviated(2)).isEqualTo("[0][1]...[99998][99999]");
    assertThat(DataPath.of(path.steps())).isEqualTo(path);
  }
}
