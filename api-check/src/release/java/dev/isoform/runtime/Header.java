// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public record Header(java.lang.String format, java.lang.String version, java.lang.String specification, java.lang.String type, java.util.List<dev.isoform.runtime.Header.Extension> extensions, java.lang.String id, java.util.List<dev.isoform.runtime.Header.Release> releases, java.util.List<dev.isoform.runtime.Header.Step> provenance, java.lang.String digest) {
  public record Input(java.lang.String name, java.lang.String sha256) {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public java.lang.String name() { throw null; }
    public java.lang.String sha256() { throw null; }
  }
  public record Step(java.lang.String tool, java.lang.String version, java.util.List<java.lang.String> arguments, java.lang.String seed, java.util.List<dev.isoform.runtime.Header.Input> inputs, java.lang.String date) {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public java.lang.String tool() { throw null; }
    public java.lang.String version() { throw null; }
    public java.util.List<java.lang.String> arguments() { throw null; }
    public java.lang.String seed() { throw null; }
    public java.util.List<dev.isoform.runtime.Header.Input> inputs() { throw null; }
    public java.lang.String date() { throw null; }
  }
  public record Release(java.lang.String version, java.lang.String date, java.lang.String notes) {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public java.lang.String version() { throw null; }
    public java.lang.String date() { throw null; }
    public java.lang.String notes() { throw null; }
  }
  public record Extension(java.lang.String name, java.lang.String version, boolean required) {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public java.lang.String name() { throw null; }
    public java.lang.String version() { throw null; }
    public boolean required() { throw null; }
  }
  public final java.lang.String toString() { throw null; }
  public final int hashCode() { throw null; }
  public final boolean equals(java.lang.Object p0) { throw null; }
  public java.lang.String format() { throw null; }
  public java.lang.String version() { throw null; }
  public java.lang.String specification() { throw null; }
  public java.lang.String type() { throw null; }
  public java.util.List<dev.isoform.runtime.Header.Extension> extensions() { throw null; }
  public java.lang.String id() { throw null; }
  public java.util.List<dev.isoform.runtime.Header.Release> releases() { throw null; }
  public java.util.List<dev.isoform.runtime.Header.Step> provenance() { throw null; }
  public java.lang.String digest() { throw null; }
}
