package org.lcm4j.verification;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an application gets with the library, picked from the tests' class path. */
public final class LibraryJars {
    private static final Pattern NAME = Pattern.compile(
            "lcm4j-(?!cli|examples|verification)|jna-|slf4j-(api|nop)|tomlj-|core-|gson-|picocli-|commons?-(io|lang|image)-|imageio-");

    private LibraryJars() {}

    /** Returns them without Pi4J, and any others whose names start as this pattern says. */
    public static List<String> with(String others) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> {
                    String name = new File(entry).getName();
                    return NAME.matcher(name).lookingAt() || name.matches("(" + others + ").*\\.jar");
                })
                .toList();
    }
}
