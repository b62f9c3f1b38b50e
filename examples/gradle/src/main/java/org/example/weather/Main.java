package org.example.weather;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import org.capnproto.MessageBuilder;
import org.capnproto.Serialize;
import org.capnproto.StructList;
import org.example.weather.WeatherCapnp.Reading;
import org.example.weather.WeatherCapnp.Report;

/** Writes a weather report with the generated bindings, and reads it back. */
public final class Main {
  private static final String FILE = "build/report.bin";

  private Main() {}

  public static void main(String[] args) throws IOException {
    write();
    print();
  }

  private static void write() throws IOException {
    MessageBuilder message = new MessageBuilder();
    Report.Builder report = message.initRoot(Report.factory);
    report.setStation("harbour");
    StructList.Builder<Reading.Builder> readings = report.initReadings(2);
    readings.get(0).setHour((byte) 6);
    readings.get(0).setCelsius(3.5f);
    readings.get(1).setHour((byte) 12);
    readings.get(1).setCelsius(11f);
    try (FileChannel file = new FileOutputStream(FILE).getChannel()) {
      Serialize.write(file, message);
    }
  }

  private static void print() throws IOException {
    try (FileChannel file = new FileInputStream(FILE).getChannel()) {
      Report.Reader report = Serialize.read(file).getRoot(Report.factory);
      for (Reading.Reader reading : report.getReadings()) {
        System.out.println(
            report.getStation() + " at " + reading.getHour() + ":00: " + reading.getCelsius());
      }
    }
  }
}
