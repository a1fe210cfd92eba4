package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.module.LcdModule;

class ModulesTest {
    @ParameterizedTest
    @CsvSource({
        "AMG12864R2, amg12864r2",
        "amg12864r2-g-w6wfdw, amg12864r2",
        "64128K FC BW-RGB, 64128k-rgb",
        "GE-O12864A1-TMI/R, ge-o12864a1",
        "agm 2004a-802, agm2004a-802",
        "EA DOGM128, dogm128"
    })
    void knowsAModuleByIdOrPartNumber(String name, String id) {
        assertThat(Modules.named(name).id()).isEqualTo(id);
    }

    @Test
    void listsTheFiveFromDatasheetsFirstAndEachUnderItsOwnName() {
        assertThat(Modules.all().subList(0, 5)).allMatch(LcdModule::isFromDatasheet);
        assertThat(Modules.all()).filteredOn(LcdModule::isFromDatasheet).hasSize(5);
        assertThat(Modules.all()).allMatch(module -> Modules.named(module.partNumber()) == module);
    }

    @Test
    void keepsTheFirstTwentyInThePlacesThatScriptsKnowThemBy() {
        assertThat(Modules.all().subList(0, 20).toString())
                .isEqualTo("[amg12864r2, cgg128064cf02, 64128k-rgb, ge-o12864a1, agm2004a-802, nhd-c12864a1z,"
                        + " nhd-c12832a1z, dogm128, dogm132, erc12864, gmg12864-06d, adafruit-250, hd44780-8x2,"
                        + " hd44780-16x1, hd44780-16x2, hd44780-16x4, hd44780-20x2, hd44780-20x4, hd44780-24x2,"
                        + " hd44780-40x2]");
    }

    @Test
    void suggestsTheNearest() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Modules.named("ge-012864a1"))
                .withMessageContaining("did you mean ge-o12864a1?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Modules.named("\033[2J"))
                .withMessageNotContaining("\033");
    }
}
