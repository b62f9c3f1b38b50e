// Generates Cap'n Proto bindings from src/main/capnp, with no native tool. Try "gradle run".
// See docs/guides/generating.md.

plugins {
    application
}

// The folder of the unpacked Isoform package. Set it with -PisoformHome=DIR, or in gradle.properties.
val isoformHome = providers.gradleProperty("isoformHome").getOrElse("../..")

// The class path of the generator. Your program does not depend on it.
val isoform = configurations.create("isoform")

repositories {
    mavenCentral()
}

dependencies {
    // To use the Maven artifacts, add mavenLocal() after mavenCentral(), and replace the fileTree line with
    // isoform("dev.isoform:isoform-cli:0.1.0")
    isoform(fileTree("$isoformHome/lib") { include("*.jar") })

    // For the bindings.
    implementation("org.capnproto:runtime:0.1.16")
    // For the model classes, which the same command generates.
    implementation("jakarta.xml.bind:jakarta.xml.bind-api:4.0.5")
}

val generateJava = tasks.register<JavaExec>("generateJava") {
    description = "Generates Java classes from the Cap'n Proto schemas."
    val schemaFolder = file("src/main/capnp")
    val schemas = fileTree(schemaFolder) { include("**/*.capnp") }
    val outputFolder = layout.buildDirectory.dir("generated/sources/isoform").get().asFile

    // With these, Gradle skips the task when nothing has changed.
    inputs.dir(schemaFolder)
    outputs.dir(outputFolder)

    classpath = isoform
    mainClass = "dev.isoform.cli.Main"
    args("generate", "java", "-I", schemaFolder, "-o", outputFolder)
    args(schemas.sorted())

    doFirst {
        check(!(this as JavaExec).classpath.isEmpty) {
            "Isoform's jars were not found. Give the folder of the unpacked package with -PisoformHome=DIR."
        }
        // The generator deletes nothing, so remove the classes of types that are gone.
        outputFolder.deleteRecursively()
    }
}

sourceSets.main {
    java.srcDir(generateJava)
}

application {
    mainClass = "org.example.weather.Main"
}
