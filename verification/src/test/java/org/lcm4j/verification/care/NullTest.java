package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.graphics.Font;

/** Calls every public method of every exported package with null for each argument in turn. */
class NullTest {
    @TempDir
    static Path folder;

    static Stream<Class<?>> exportedTypes() {
        return new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .withImportOption(location -> !location.matches(
                                Pattern.compile(".*org/lcm4j/(.*internal|verification|server|cli|examples)/.*")))
                        .importPackages("org.lcm4j")
                        .stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type ->
                                Modifier.isPublic(type.getModifiers()) && !Throwable.class.isAssignableFrom(type))
                        .filter(type -> Modifier.isPublic(type.getNestHost().getModifiers()));
    }

    @ParameterizedTest
    @MethodSource("exportedTypes")
    void nullIsRefusedBeforeAnythingChanges(Class<?> type) throws Exception {
        List<String> faults = new ArrayList<>();
        List<Executable> members = new ArrayList<>(List.of(type.getConstructors()));
        Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("org.lcm4j")
                        && !method.getName().equals("equals"))
                .forEach(members::add);
        for (Executable member : members) {
            for (int i = 0; i < member.getParameterCount(); i++) {
                if (!member.getParameterTypes()[i].isPrimitive()
                        && !member.getAnnotatedParameterTypes()[i].isAnnotationPresent(Nullable.class)) {
                    List<String> found = callOnEverySample(type, member, i, 0);
                    for (int variant = 1;
                            variant < Samples.VARIANTS && found.toString().contains("IllegalArgument");
                            variant++) {
                        found = callOnEverySample(type, member, i, variant);
                    }
                    faults.addAll(found);
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    private static List<String> callOnEverySample(Class<?> type, Executable member, int position, int variant)
            throws Exception {
        List<String> faults = new ArrayList<>();
        boolean isStatic = member instanceof Constructor || Modifier.isStatic(member.getModifiers());
        try (Samples samples = new Samples(folder, variant)) {
            for (Object receiver : isStatic ? List.of("static") : samples.all(type)) {
                Object[] arguments = new Object[member.getParameterCount()];
                for (int i = 0; i < arguments.length; i++) {
                    arguments[i] = i == position ? null : samples.one(member.getParameterTypes()[i]);
                }
                List<Object> before = stateOf(receiver);
                Throwable thrown = catchThrowable(() -> call(member, receiver, arguments));
                String name = (isStatic ? type : receiver.getClass()).getSimpleName() + " " + member.getName()
                        + " argument " + position;
                if (!(thrown instanceof InvocationTargetException
                        && thrown.getCause() instanceof NullPointerException)) {
                    faults.add(name
                            + (thrown == null
                                    ? " is accepted"
                                    : " gives " + Objects.requireNonNullElse(thrown.getCause(), thrown)));
                } else if (!before.equals(stateOf(receiver))) {
                    faults.add(name + " is refused too late");
                }
            }
        }
        return faults;
    }

    private static void call(Executable member, Object receiver, Object[] arguments)
            throws ReflectiveOperationException {
        member.setAccessible(true);
        if (member instanceof Method method) {
            method.invoke(receiver, arguments);
        } else {
            ((Constructor<?>) member).newInstance(arguments);
        }
    }

    /** Returns every value that can be reached through this project's fields, arrays and collections. */
    private static List<Object> stateOf(Object root) throws IllegalAccessException {
        List<Object> state = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> pending = new ArrayList<>(List.of(root));
        while (!pending.isEmpty()) {
            Object value = pending.remove(pending.size() - 1);
            if (value == null
                    || value instanceof Number
                    || value instanceof Boolean
                    || value instanceof String
                    || value instanceof Enum) {
                state.add(value);
            } else if (value instanceof Optional<?> optional) {
                pending.add(optional.orElse(null));
            } else if (seen.add(value) && !(value instanceof Font)) {
                addParts(value, pending);
            }
        }
        return state;
    }

    private static void addParts(Object value, List<Object> parts) throws IllegalAccessException {
        if (value instanceof Collection<?> collection) {
            parts.addAll(collection);
        } else if (value instanceof Map<?, ?> map) {
            parts.addAll(map.values());
        } else if (value instanceof Object[] objects) {
            parts.addAll(Arrays.asList(objects));
        } else if (value.getClass().isArray()) {
            parts.add(Arrays.deepHashCode(new Object[] {value}));
        }
        for (Class<?> type = value.getClass(); type.getName().startsWith("org.lcm4j"); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    parts.add(field.get(value));
                }
            }
        }
    }
}
