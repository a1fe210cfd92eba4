package org.lcm4j.splc780d.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lcm4j.splc780d.internal.Instructions.BLINK_ON;
import static org.lcm4j.splc780d.internal.Instructions.CURSOR_ON;
import static org.lcm4j.splc780d.internal.Instructions.DISPLAY_ON;
import static org.lcm4j.splc780d.internal.Instructions.EIGHT_BITS;
import static org.lcm4j.splc780d.internal.Instructions.INCREMENT;
import static org.lcm4j.splc780d.internal.Instructions.RIGHTWARDS;
import static org.lcm4j.splc780d.internal.Instructions.SHIFT_ON_WRITE;
import static org.lcm4j.splc780d.internal.Instructions.TALL_FONT;
import static org.lcm4j.splc780d.internal.Instructions.TWO_LINES;
import static org.lcm4j.splc780d.internal.Instructions.WHOLE_DISPLAY;
import static org.lcm4j.splc780d.internal.Instructions.cursorOrDisplayShift;
import static org.lcm4j.splc780d.internal.Instructions.displayControl;
import static org.lcm4j.splc780d.internal.Instructions.entryModeSet;
import static org.lcm4j.splc780d.internal.Instructions.functionSet;
import static org.lcm4j.splc780d.internal.Instructions.setCgramAddress;
import static org.lcm4j.splc780d.internal.Instructions.setDdramAddress;

import org.junit.jupiter.api.Test;

class InstructionsTest {
    @Test
    void optionsTakeTheirBitsOfTheDatasheetsTable() {
        assertThat(entryModeSet(INCREMENT)).isEqualTo(0b0000_0110);
        assertThat(entryModeSet(SHIFT_ON_WRITE)).isEqualTo(0b0000_0101);
        assertThat(displayControl(DISPLAY_ON)).isEqualTo(0b0000_1100);
        assertThat(displayControl(CURSOR_ON)).isEqualTo(0b0000_1010);
        assertThat(displayControl(BLINK_ON)).isEqualTo(0b0000_1001);
        assertThat(cursorOrDisplayShift(WHOLE_DISPLAY)).isEqualTo(0b0001_1000);
        assertThat(cursorOrDisplayShift(RIGHTWARDS)).isEqualTo(0b0001_0100);
        assertThat(functionSet(EIGHT_BITS)).isEqualTo(0b0011_0000);
        assertThat(functionSet(TWO_LINES)).isEqualTo(0b0010_1000);
        assertThat(functionSet(TALL_FONT)).isEqualTo(0b0010_0100);
        assertThat(setCgramAddress(0x3F)).isEqualTo(0b0111_1111);
        assertThat(setDdramAddress(0x67)).isEqualTo(0b1110_0111);
    }

    @Test
    void whatWouldMakeAnotherInstructionIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> entryModeSet(WHOLE_DISPLAY));
        assertThatIllegalArgumentException().isThrownBy(() -> displayControl(EIGHT_BITS));
        assertThatIllegalArgumentException().isThrownBy(() -> setCgramAddress(0x40));
        assertThatIllegalArgumentException().isThrownBy(() -> setDdramAddress(0x68));
    }
}
