package org.lcm4j.verification.docs;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;

/** Holds the code to CONTRIBUTING.md. */
class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/verification/"))
            .importPackages("org.lcm4j");

    @Test
    void everyLayerKnowsOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy("org.lcm4j.api..")
                .layer("st7565r")
                .definedBy("org.lcm4j.st7565r..")
                .layer("splc780d")
                .definedBy("org.lcm4j.splc780d..")
                .layer("graphics")
                .definedBy("org.lcm4j.graphics..")
                .layer("linux")
                .definedBy("org.lcm4j.linux..")
                .layer("pi4j")
                .definedBy("org.lcm4j.pi4j..")
                .layer("simulator")
                .definedBy("org.lcm4j.sim..")
                .layer("facade")
                .definedBy("org.lcm4j", "org.lcm4j.internal..", "org.lcm4j.keys", "org.lcm4j.menu", "org.lcm4j.page")
                .layer("cli")
                .definedBy("org.lcm4j.cli..")
                .layer("examples")
                .definedBy("org.lcm4j.examples..")
                .ensureAllClassesAreContainedInArchitecture()
                .whereLayer("api")
                .mayNotAccessAnyLayer()
                .whereLayer("st7565r")
                .mayOnlyAccessLayers("api")
                .whereLayer("splc780d")
                .mayOnlyAccessLayers("api")
                .whereLayer("graphics")
                .mayOnlyAccessLayers("api")
                .whereLayer("linux")
                .mayOnlyAccessLayers("api")
                .whereLayer("pi4j")
                .mayOnlyAccessLayers("api", "linux")
                .whereLayer("simulator")
                .mayOnlyAccessLayers("api", "graphics")
                .whereLayer("st7565r")
                .mayOnlyBeAccessedByLayers("facade")
                .whereLayer("splc780d")
                .mayOnlyBeAccessedByLayers("facade")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("examples")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void theSimulatorAndTheBoardsKnowNothingOfBusesOrDrivers() {
        noClasses()
                .that()
                .resideInAnyPackage("org.lcm4j.sim..", "org.lcm4j.linux..", "org.lcm4j.pi4j..", "org.lcm4j.graphics..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lcm4j.api.internal.driver..", "org.lcm4j.st7565r..", "org.lcm4j.splc780d..")
                .check(CLASSES);
    }

    @Test
    void theSimulatorUsesNoBusButItsInterface() {
        noClasses()
                .that()
                .resideInAPackage("org.lcm4j.sim..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.lcm4j.api.bus..").and(not(belongToAnyOf(Bus.class, Register.class))))
                .check(CLASSES);
    }

    /**
     * The released package org.lcm4j holds both the interfaces that the internal packages implement and the builders
     * that make those implementations, so its own dependencies are left out.
     */
    @Test
    void noPackagesFormACycle() {
        slices().matching("org.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("org.lcm4j"), DescribedPredicate.alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void aTypesNameHasOneMeaning() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .filter(type -> !type.getName().equals("org.lcm4j.examples.Main"))
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @Test
    void theExamplesUseOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("org.lcm4j.examples..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lcm4j..internal..")
                .check(CLASSES);
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : CLASSES.that(DescribedPredicate.describe("are exported", LayersTest::isExported))) {
            for (JavaMember member : type.getMembers()) {
                if (member.getModifiers().contains(JavaModifier.PUBLIC)
                        && member.getAllInvolvedRawTypes().stream().anyMatch(LayersTest::isInternal)) {
                    leaks.add(member.getFullName());
                }
            }
        }
        assertThat(leaks).isEmpty();
    }

    private static boolean isExported(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !isInternal(type)
                && !type.getPackageName().matches("org\\.lcm4j\\.(cli|examples).*");
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("org\\.lcm4j.*\\.internal.*");
    }
}
