package dev.isoform.ops.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.core.Circuits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryPlanTest {
  private static final Message CIRCUIT =
      Circuits.message(
          "{ name top cells [ { name a } { name b width 7 inner { name deep inner { name deeper } } }"
              + " { name c model lut } { #twin name b width -1 } ]"
              + " nets [ { driver c } { driver a } { driver twin } ] note hi }");

  private static List<String> table(Message message, QueryPlan plan) {
    List<String> lines = new ArrayList<>();
    lines.add(plan.columns().stream().map(column -> column.name).collect(Collectors.joining(",")));
    QueriedMessage shared = new QueriedMessage(message, Circuits.LIMITS, "input", 1);
    RowPath.Selection rows = plan.rows.selection();
    for (Cursor at = rows.first(message.root(plan.schemaPlan)); at != null; at = rows.next()) {
      QueryRow row = new QueryRow(shared, at, plan.columns(), false);
      lines.add(
          IntStream.range(0, row.size())
              .mapToObj(i -> row.isNull(i) ? "" : row.getText(i))
              .collect(Collectors.joining(",")));
    }
    return lines;
  }

  private static QueryPlan plan(String rows, String columns) {
    return QueryPlan.table(
        Circuits.TYPE.named(),
        rows,
        columns == null ? List.of() : List.of(columns.split(" ", -1)),
        false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cells[*]             | name width        | name,width a,4 b,7 c,4 b,-1
          cells                |                   | name,width,plain,model a,4,true, b,7,, c,4,,lut b,-1,true,
          cells[1:3]           | name              | name b c
          cells[-2:]           | name              | name c b
          cells[9:]            | name              | name
          cells[*].model       |                   | model lut
          cells[*][width=4]    | name              | name a c
          cells[name=b]        | width             | width 7 -1
          cells[*][inner.name=deep] | width        | width 7
          cells[*][plain=true] | name              | name a b
          nets[*][driver=b~3]  | driver.width      | driver.width -1
          nets[*][driver.width=4] | driver         | driver c a
          nets[*]              | driver driver.model | driver,driver.model c,lut a, b~3,
          ..inner              | name up=^.name /name | name,up,/name deep,b,top deeper,deep,top
          cells..name          |                   | name a b deep deeper c b
          ..model              | . ^.^.note        | .,^.^.note lut,hi
          sizes                |                   | sizes 1 2
          .                    | sizes sizes[1] sizes[2] | sizes,sizes[1],sizes[2] [1,2],2,
          [0]                  | w=cells[name=c].width cells[name=x].width | w,cells[name=x].width 4,
          cells[1]             | inner             | inner.name,inner.width,inner.plain,inner.model deep,4,,
          .                    |                   | name,blob,note,any top,,hi,
          """)
  void pathsChooseRowsAndColumns(String rows, String columns, String expected) {
    assertThat(table(CIRCUIT, plan(rows, columns))).containsExactly(expected.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cels[*]            |              | did you mean "cells"?
          cells[*]           | widht        | did you mean "width"?
          nets[*]            | driver.widht | did you mean "width"?
          cells[*][widht=1]  |              | did you mean "width"?
          cells[*][width=x]  |              | expected an integer
          ..modle            |              | did you mean "model"?
          cells.name         |              | choose entries first
          note[*]            |              | found Text, expected a list
          .                  | ^.name       | no struct holds the root
          cells[*]           | name name    | two columns are named "name"
          [-1:]              |              | counted from the first
          """)
  void mistakesAreFoundWithNoData(String rows, String columns, String expected) {
    assertThatThrownBy(() -> plan(rows, columns)).hasMessageContaining(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cells[7]       | name                | the last entry is [3]
          cells[name=zz] | name                | no entry matches
          cells[0].model | .                   | the union holds plain
          .              | cells[name=b].width | entries [1] and [3] both match
          """)
  void stepWithNoWildcardMustLeadToItsValue(String rows, String columns, String expected) {
    QueryPlan plan = plan(rows, columns);
    assertThatThrownBy(() -> table(CIRCUIT, plan)).hasMessageContaining(expected);
  }

  @Test
  void indexWithNoTargetShowsItsNumber() {
    Message message = Circuits.raw("{ strings [ x ] cells [ { name 5 } ] nets [ { driver 9 } ] }");
    assertThat(table(message, plan("nets[*]", "driver driver.width /cells[0].name")).get(1))
        .isEqualTo("#9,,#5");
  }

  @Test
  void structIsOneLineOfJson() {
    assertThat(table(CIRCUIT, QueryPlan.values(Circuits.TYPE.named(), "cells[1].inner")).get(1))
        .isEqualTo(
            "{\"name\":\"deep\",\"width\":4,\"inner\":{\"name\":\"deeper\",\"width\":4,\"plain\":null}}");
  }

  @Test
  void anyDepthSearchNeedsNoDeepStack() {
    int depth = 3000;
    Message deep =
        Circuits.message(
            "{ cells [ { name a" + " inner { name a".repeat(depth) + " }".repeat(depth) + " } ] }");
    assertThat(table(deep, plan("..inner", "width"))).hasSize(1 + depth);
  }

  @Test
  void recursiveTypeSaysHowDeepItLies() {
    ColumnPlan cell =
        QueryPlan.table(Circuits.TYPE.named(), "", List.of("cells"), true)
            .columns()
            .get(0)
            .element();
    for (int depth = 0; depth < 3; depth++) {
      assertThat(cell.recursionDepth()).isEqualTo(depth);
      cell = cell.fields().get(4);
    }
  }
}
