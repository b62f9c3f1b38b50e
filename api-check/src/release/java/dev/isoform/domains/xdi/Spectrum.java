// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.domains.xdi;

public final class Spectrum {
  Spectrum() {}
  public record Block(double value, int from, int to) {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public double value() { throw null; }
    public int from() { throw null; }
    public int to() { throw null; }
  }
  public record OuterAxis(java.lang.String name, java.util.List<dev.isoform.domains.xdi.Spectrum.Block> blocks) {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public java.lang.String name() { throw null; }
    public java.util.List<dev.isoform.domains.xdi.Spectrum.Block> blocks() { throw null; }
  }
  public static dev.isoform.domains.xdi.Spectrum read(java.nio.file.Path p0) throws java.io.IOException { throw null; }
  public static dev.isoform.domains.xdi.Spectrum read(java.nio.file.Path p0, java.util.function.Consumer<dev.isoform.schema.Finding> p1) throws java.io.IOException { throw null; }
  public static dev.isoform.domains.xdi.Spectrum of(dev.isoform.runtime.Document p0) throws java.io.IOException { throw null; }
  public java.lang.String version() { throw null; }
  public java.util.List<java.lang.String> applications() { throw null; }
  public java.util.Optional<java.lang.String> field(java.lang.String p0, java.lang.String p1) { throw null; }
  public java.util.OptionalDouble number(java.lang.String p0, java.lang.String p1) { throw null; }
  public java.util.Optional<java.lang.String> element() { throw null; }
  public java.util.Optional<java.lang.String> edge() { throw null; }
  public java.util.OptionalDouble dSpacing() { throw null; }
  public java.util.List<java.lang.String> comments() { throw null; }
  public int rows() { throw null; }
  public java.util.List<java.lang.String> columnNames() { throw null; }
  public double[] column(java.lang.String p0) { throw null; }
  public double[] column(int p0) { throw null; }
  public java.util.Optional<java.lang.String> units(java.lang.String p0) { throw null; }
  public java.util.Optional<dev.isoform.domains.xdi.Spectrum.OuterAxis> outerAxis() { throw null; }
}
