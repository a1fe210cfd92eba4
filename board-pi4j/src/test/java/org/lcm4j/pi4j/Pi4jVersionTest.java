package org.lcm4j.pi4j;

import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.context.Context;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The profile {@code pi4j-versions} runs these again on later versions of Pi4J. */
class Pi4jVersionTest {
    private static final Pattern REFERENCE =
            Pattern.compile("(?:Methodref|Fieldref) .*// (com/pi4j/[\\w/$]+)\\.\"?([\\w<>]+)\"?:(\\S+)");

    @ParameterizedTest
    @ValueSource(classes = {Context.class, GpioLine.class, LinuxFsSpi.class})
    void theJarsAreTheOnesThatTheBuildMeans(Class<?> type) {
        String version = System.getProperty("expected.pi4j", "");

        assertThat(type.getProtectionDomain().getCodeSource().getLocation().getPath())
                .endsWith(version + ".jar");
    }

    /** Covers the calls that only a Raspberry Pi can run. */
    @Test
    void everyMemberOfPi4jThatTheBoardUsesExists() throws Exception {
        Path classes =
                Path.of(Pi4jBoard.class.getResource("Pi4jBoard.class").toURI()).getParent();
        List<String> arguments = new ArrayList<>(List.of("-v"));
        try (Stream<Path> files = Files.list(classes)) {
            files.forEach(file -> arguments.add(file.toString()));
        }
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new));

        List<MatchResult> references =
                REFERENCE.matcher(listing.toString()).results().toList();

        assertThat(references)
                .hasSizeGreaterThan(50)
                .allSatisfy(used -> assertThat(members(used.group(1))).contains(used.group(2) + ":" + used.group(3)));
    }

    private static List<String> members(String internalName) throws ClassNotFoundException {
        Class<?> type = Class.forName(internalName.replace('/', '.'), false, Context.class.getClassLoader());
        List<String> members = new ArrayList<>();
        for (Method method : type.getMethods()) {
            members.add(signature(method.getName(), method.getReturnType(), method));
        }
        Stream.of(type.getConstructors()).forEach(each -> members.add(signature("<init>", void.class, each)));
        Stream.of(type.getFields())
                .forEach(each ->
                        members.add(each.getName() + ":" + each.getType().descriptorString()));
        return members;
    }

    private static String signature(String name, Class<?> result, Executable member) {
        return name + ":"
                + MethodType.methodType(result, member.getParameterTypes()).descriptorString();
    }
}
