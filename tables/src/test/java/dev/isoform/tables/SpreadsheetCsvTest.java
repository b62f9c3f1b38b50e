package dev.isoform.tables;

import static dev.isoform.tables.ShopFiles.ISOFORM;
import static dev.isoform.tables.ShopFiles.file;
import static dev.isoform.tables.ShopFiles.patch;
import static dev.isoform.tables.ShopFiles.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which spreadsheets save a table, and those that cannot be trusted. */
class SpreadsheetCsvTest {
  private static final String READING = "readings: [{id: 1500, text: é€, ok: true, value: 2.5}]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,text,ok,value\n1500,é€,true,2.5",
        "id, ok,  text, value, where.room\n1500, true, \"é€\", 2.5, \n",
        "id;text;ok;value\r\n1500;é€;TRUE;2,5\r\n",
        "id\ttext\tok\tvalue\r1500.0\té€\tTrue\t2,5\r",
        "\uFEFFsep=:\nid:text:ok:value\n1.5E+03:é€:1:2.5\n",
        " VALUE ,Ok,Text,ID,,\n\n,,,,,\n\"2,5\",true,é€, 1500 ,,\n,,,,,\n",
        "Readings, as of May;;;\n;;;\nid;text;ok;value\n1 500;é€;true;2,5\n",
        "\"id\",\"text\",\"ok\",\"value\",\"where.room\",\"where.nowhere\"\n\"1,500.00\",\"é€\",\"true\",\"2.5\",\"\",\"TRUE\"\n"
      })
  void savedFormsGiveTheSameEntry(String table) throws IOException {
    assertThat(patch(file("{}"), "readings", table)).isEqualTo(file(READING));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE"})
  void characterEncodingIsRecognised(String charset) throws IOException {
    byte[] table = "id,text,ok,value\n1500,é€,true,2.5\n".getBytes(charset);
    assertThat(patch(ISOFORM, file("{}"), "readings", table)).isEqualTo(file(READING));
  }

  @Test
  void damagedUtf8IsNotTakenForAnotherEncoding() {
    byte[] table = "notes\né\n?\n".getBytes(UTF_8);
    table[table.length - 2] = (byte) 0xe9;
    assertThatThrownBy(() -> patch(ISOFORM, file("{}"), "notes", table))
        .hasMessageContainingAll("rows.csv:3", "not UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "samples/1.234 | 1.234",
        "samples/1,234/0,5 | 1.234, 0.5",
        "samples;/1,234; | 1.234",
        "samples;/1.234;/0.5; | 1.234, 0.5",
        "samples;/1.234,5; | 1234.5"
      })
  void otherNumbersShowWhichMarkIsDecimal(String table, String values) throws IOException {
    assertThat(patch(file("{}"), "samples", table.replace('/', '\n')))
        .isEqualTo(file("samples: [" + values + "]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id;value/1;1.234 | 2:2 | thousands | readings[0].value",
        "id;value/1;0,5/2;1.234 | 3:2 | thousands | readings[1].value",
        "id,value/1,\"1,234\" | 2:2 | thousands | value",
        "id,ok/1.000,true | 2:1 | thousands | id",
        "id/1.23457E+18 | 2:1 | rounded | id",
        "id/1234567890123450000 | 2:1 | rounded | id",
        "id/2.5 | 2:1 | whole number | id",
        "id,where.floor/1,200 | 2:2 | -128 to 127 | where.floor",
        "id,level/1,hihg | 2:2 | did you mean \"high\" | level",
        "id,ok/1,maybe | 2:2 | true or false | ok",
        "id,valeu/1,2 | 1:2 | did you mean \"value\" | valeu",
        "id,pos/1,2 | 1:2 | pos.x | not a column",
        "id,ok,ID/1,true,1 | 1:3 | given twice | ID",
        "id,ok//1 | 3:2 | ends after 1 of 2 | ok",
        "id,value/1,2,5 | 2:3 | does not name | 5",
        "id,text/1,\"open/2,b | 2:2 | malformed CSV | quote",
        "2,b/id,text/1,a | 1:1 | above the header | line 2",
        "id,where.room,where.floor/1,a,0 | 2:3 | one union | where.room and where.floor",
        "/ | 1:1 | no rows | header"
      })
  void doubtfulCellIsRefusedWithItsPlace(String table, String place, String cause, String what)
      throws IOException {
    assertThat(
            refusal(
                file("readings: [{id: 1234567890123456789}]"),
                "readings",
                table.replace('/', '\n')))
        .contains("rows.csv:" + place, cause, what);
  }

  @Test
  void keyWithStraySpacesIsNotTakenForANewEntry() throws IOException {
    assertThat(refusal(file("parts: [{name: bolt, spare: bolt}]"), "parts", "name\nbolt \n"))
        .contains("rows.csv:2:1", "spaces");
  }
}
