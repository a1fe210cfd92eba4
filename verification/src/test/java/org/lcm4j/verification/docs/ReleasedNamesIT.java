package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.internal.settings.Setting;

/** Looks for the names that the released manual has in backticks, in its prose and tables. */
class ReleasedNamesIT {
    private static final Pattern NOT_THE_LIBRARY = Pattern.compile("^(cli|server|examples)/|/internal/");
    // Java's, grep's and the examples'.
    private static final Set<String> OPTIONS_OF_OTHERS = Set.of(
            "--enable-native-access", "--line-buffered", "--seconds", "--url", "--counter", "--folder", "--dwell");

    private final Manual manual = Manual.released();

    /** Each public type of the release, by its name and by the name of each public member. */
    private final Map<String, List<String>> typesByName = new HashMap<>();

    @Test
    void everyJavaNameExists() throws IOException {
        readLibrary();
        Set<String> names = find("(?<![\\w./-])((?:[A-Z]\\w*\\.)?\\w+)(?![\\w/-])", quoted());
        names.addAll(find("\\.(\\w+)", quoted()));
        // A word that the release's library did not declare is no Java of ours.
        names.retainAll(typesByName.keySet());
        assertThat(names).contains("Lcm.connect", "flipRamBit", "Canvas");
        assertThat(names.stream().filter(name -> typesByName.get(name).stream().noneMatch(type -> has(type, name))))
                .as("types and members that are gone")
                .isEmpty();
    }

    @Test
    void everySettingsKeyExists() throws IOException {
        Set<String> keys = find("(?m)^\\| `([a-z\\d-]+)` \\|", section("settings.md", "Keys"));
        assertThat(keys).contains("module", "start-up");
        assertThat(Setting.all().stream().map(Setting::toString)).containsAll(keys);
    }

    @Test
    void everyCommandAndOptionIsInTheHelp(@TempDir Path folder) throws Exception {
        String firstColumn = String.join("\n", find("(?m)^\\| (.*?) \\|", section("lcmctl.md", "Commands")));
        Set<String> commands = find("`([a-z][a-z-]*)[^`]*`", firstColumn);
        assertThat(commands).contains("text", "raw");
        StringBuilder help = new StringBuilder();
        try (Scratch scratch = new Scratch(folder)) {
            help.append(scratch.lcmctl(List.of("--help", "--verbose")).succeed());
            assertThat(find("(?m)^ +([a-z-]+)", help.toString())).containsAll(commands);
            for (String command : commands) {
                help.append(scratch.lcmctl(List.of(command, "--help")).succeed());
            }
        }
        Set<String> options = find("(--[a-z][a-z\\d-]*)", quoted());
        options.removeAll(OPTIONS_OF_OTHERS);
        assertThat(options).contains("--wrap");
        assertThat(find("(?m)^ +(?:-\\w, )?(--[a-z\\d-]+)", help.toString())).containsAll(options);
    }

    // The architecture page is for those who change the project, and promises users nothing.
    private String quoted() throws IOException {
        Set<String> spans = new TreeSet<>();
        for (Path page : manual.pages()) {
            if (!page.endsWith("architecture.md")) {
                spans.addAll(find("`([^`\n]+)`", Files.readString(page).replaceAll("(?ms)^ *```.*?^ *```$", "")));
            }
        }
        return String.join("\n", spans);
    }

    private String section(String page, String heading) throws IOException {
        String text = Files.readString(manual.root().resolve("docs").resolve(page));
        return String.join("", find("(?ms)^## " + heading + "$(.*?)^## ", text));
    }

    private static Set<String> find(String pattern, String text) {
        return new TreeSet<>(Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList());
    }

    // Parsing is enough, and saves building the release.
    private void readLibrary() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (Stream<Path> files = Files.walk(manual.root());
                StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, null)) {
            List<Path> sources = files.filter(file -> file.toString().matches(".*/src/main/java/.*\\.java"))
                    .filter(file -> !NOT_THE_LIBRARY
                            .matcher(manual.root().relativize(file).toString())
                            .find())
                    .toList();
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree tree : unit.getTypeDecls()) {
                    if (tree instanceof ClassTree type && isPublic(type.getModifiers())) {
                        readType(unit.getPackageName() + "." + type.getSimpleName(), type);
                    }
                }
            }
        }
    }

    private void readType(String binaryName, ClassTree type) {
        List<CharSequence> names = new ArrayList<>(List.of(type.getSimpleName()));
        boolean isInterface = type.getKind() == Tree.Kind.INTERFACE;
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method && (isInterface || isPublic(method.getModifiers()))) {
                names.add(method.getName());
            } else if (member instanceof VariableTree field && isPublic(field.getModifiers())) {
                names.add(field.getName());
            } else if (member instanceof ClassTree nested && isPublic(nested.getModifiers())) {
                readType(binaryName + "$" + nested.getSimpleName(), nested);
            }
        }
        for (CharSequence name : names) {
            for (String key : List.of(name.toString(), type.getSimpleName() + "." + name)) {
                typesByName.computeIfAbsent(key, unused -> new ArrayList<>()).add(binaryName);
            }
        }
    }

    private static boolean isPublic(ModifiersTree modifiers) {
        return modifiers.getFlags().contains(Modifier.PUBLIC);
    }

    private static boolean has(String binaryName, String name) {
        String simpleName = name.substring(name.indexOf('.') + 1);
        try {
            Class<?> type = Class.forName(binaryName, false, ReleasedNamesIT.class.getClassLoader());
            return java.lang.reflect.Modifier.isPublic(type.getModifiers())
                    && (type.getSimpleName().equals(simpleName)
                            || Stream.<Member>concat(Stream.of(type.getMethods()), Stream.of(type.getFields()))
                                    .anyMatch(member -> member.getName().equals(simpleName)));
        } catch (ClassNotFoundException gone) {
            return false;
        }
    }
}
