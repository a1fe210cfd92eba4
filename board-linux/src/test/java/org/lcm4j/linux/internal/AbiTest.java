package org.lcm4j.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has a C compiler for each architecture hold every constant against the kernel's headers. Nothing is run. */
class AbiTest {
    private static final String INCLUDES = """
            #include <stddef.h>
            #include <asm/errno.h>
            #include <asm/fcntl.h>
            #include <asm/poll.h>
            #include <linux/gpio.h>
            #include <linux/i2c-dev.h>
            #include <linux/input.h>
            #include <linux/spi/spidev.h>
            #define SPI_IOC_ONE_MESSAGE SPI_IOC_MESSAGE(1)
            #define ATTRIBUTE_ID offsetof(struct gpio_v2_line_config_attribute, attr.id)
            #define ATTRIBUTE_VALUE offsetof(struct gpio_v2_line_config_attribute, attr.values)
            """;

    /** {@code CHIP_SIZE} is the size of the struct for {@code CHIP}, and {@code CHIP_LABEL} the offset of its label. */
    private static final Map<String, String> STRUCTS = Map.of(
            "POLLFD", "pollfd",
            "CHIP", "gpiochip_info",
            "INFO", "gpio_v2_line_info",
            "REQUEST", "gpio_v2_line_request",
            "CONFIG", "gpio_v2_line_config",
            "ATTRIBUTE", "gpio_v2_line_config_attribute",
            "VALUES", "gpio_v2_line_values",
            "EVENT", "gpio_v2_line_event",
            "TRANSFER", "spi_ioc_transfer");

    @TempDir
    static Path libc;

    /** linux/input.h includes these headers of the C library, which a bare cross compiler lacks. */
    @BeforeAll
    static void standInForTheCLibrary() throws IOException {
        Path sys = Files.createDirectory(libc.resolve("sys"));
        for (String header : List.of("time.h", "ioctl.h", "types.h")) {
            Files.writeString(sys.resolve(header), "#include <linux/" + header + ">\n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"aarch64-linux-gnu", "arm-linux-gnueabihf", "x86_64-linux-gnu"})
    void everyConstantMatchesTheKernelsHeaders(String target) throws Exception {
        String compiler = compilerFor(target);
        StringBuilder source = new StringBuilder(INCLUDES);
        for (Field field : Abi.class.getDeclaredFields()) {
            source.append(assertion(field.getName(), field.getInt(null)));
        }

        assertThat(complaints(compiler, source.toString())).isEmpty();
        assertThat(complaints(compiler, INCLUDES + assertion("REQUEST_FD", 584)))
                .as("a wrong offset")
                .contains("REQUEST_FD");
    }

    private static String assertion(String name, int value) {
        return "_Static_assert((%s) == 0x%Xu, \"%s\");%n".formatted(inC(name), value, name);
    }

    private static String inC(String name) {
        String[] parts = name.split("_", 2);
        if (!STRUCTS.containsKey(parts[0]) || INCLUDES.contains("#define " + name)) {
            return name;
        }
        String struct = "struct " + STRUCTS.get(parts[0]);
        return parts[1].equals("SIZE")
                ? "sizeof(" + struct + ")"
                : "offsetof(" + struct + ", " + parts[1].toLowerCase(Locale.ROOT) + ")";
    }

    private static String compilerFor(String target) {
        Optional<Path> compiler = Stream.of("-gcc", "-gcc-12")
                .map(suffix -> Path.of("/usr/bin", target + suffix))
                .filter(Files::isExecutable)
                .filter(path -> Files.exists(Path.of("/usr", target, "include/linux/gpio.h"))
                        || Files.exists(Path.of("/usr/include", target, "asm/errno.h")))
                .findFirst();
        String missing = "no " + target + "-gcc with the kernel's headers";
        assumeTrue(compiler.isPresent() || Boolean.getBoolean("require.compilers"), missing);
        return compiler.orElseThrow(() -> new AssertionError(missing)).toString();
    }

    private static String complaints(String compiler, String source) throws Exception {
        Process process = new ProcessBuilder(compiler, "-ffreestanding", "-fsyntax-only", "-I" + libc, "-xc", "-")
                .redirectErrorStream(true)
                .start();
        try (OutputStream input = process.getOutputStream()) {
            input.write(source.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? output : "failed: " + output;
    }
}
