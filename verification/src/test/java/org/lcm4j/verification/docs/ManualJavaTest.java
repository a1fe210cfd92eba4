package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every Java block of the manual, as statements, against the public packages alone. */
class ManualJavaTest {
    private static final String IMPORTS = Stream.of(
                    "java.nio.charset",
                    "java.nio.file",
                    "java.time",
                    "java.util",
                    "java.util.concurrent.atomic",
                    "java.util.function",
                    "java.util.stream",
                    "org.lcm4j",
                    "org.lcm4j.api",
                    "org.lcm4j.api.board",
                    "org.lcm4j.api.bus",
                    "org.lcm4j.api.module",
                    "org.lcm4j.api.wiring",
                    "org.lcm4j.graphics",
                    "org.lcm4j.graphics.image",
                    "org.lcm4j.graphics.widget",
                    "org.lcm4j.keys",
                    "org.lcm4j.linux",
                    "org.lcm4j.menu",
                    "org.lcm4j.page",
                    "org.lcm4j.pi4j",
                    "org.lcm4j.sim",
                    "static org.junit.jupiter.api.Assertions",
                    "static org.assertj.core.api.Assertions")
            .map(name -> "import " + name + ".*; ")
            .collect(Collectors.joining());
    private static final String GIVEN =
            "GraphicLcd lcd; CharacterLcd text; Canvas canvas; Simulator sim; com.pi4j.context.Context pi4j;";

    @Test
    void everyExampleCompiles(@TempDir Path folder) throws IOException {
        compile(Manual.TODAY.blocks("java"), folder);
    }

    @Test
    void theManualListsTheImportsThatItsExamplesGet() throws IOException {
        assertThat(Files.readString(Manual.ROOT.resolve("docs/library.md")))
                .contains(Stream.of(IMPORTS.split("(?<=;) "))
                        .filter(line -> line.contains("org.lcm4j"))
                        .toList());
    }

    static void compile(List<Manual.Block> blocks, Path folder) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Manual.Block block : blocks) {
            sources.add(writeClass(block, GIVEN, folder));
        }
        javac(sources, folder);
    }

    /** Writes a class that has these members, and the block as its method {@code run}. */
    static Path writeClass(Manual.Block block, String members, Path folder) throws IOException {
        // Padded, so that the compiler's line numbers are the page's.
        String source = IMPORTS + "class " + className(block) + " { " + members + " void run() throws Exception {"
                + "\n".repeat(block.line()) + block.text() + "}}";
        return Files.writeString(folder.resolve(className(block) + ".java"), source);
    }

    static String className(Manual.Block block) {
        return block.toString().replaceAll("\\W", "_");
    }

    static void javac(List<Path> sources, Path folder) {
        assertThat(sources).isNotEmpty();
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as("%s", errors).isZero();
    }
}
