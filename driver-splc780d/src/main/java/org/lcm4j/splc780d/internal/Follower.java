package org.lcm4j.splc780d.internal;

import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.module.CharacterModule;

/** The ST7032's drive voltage, which its second instruction table sets: V0 = gain x VDD x (36 + contrast) / 100. */
final class Follower {
    /** From switching the follower on to switching the display on. */
    static final long SETTLING_NANOS = 200_000_000;

    private static final double MIN_V0 = 3;
    private static final double MAX_BOOSTER_INPUT = 3.5;

    private static final int FIFTH_BIAS_AT_183_HZ = 0x14;
    private static final int POWER_AND_HIGH_CONTRAST = 0x50;
    private static final int BOOSTER_ON = 0x04;
    private static final int FOLLOWER_ON_GAIN_2 = 0x6C;
    private static final int FOLLOWER_ON_GAIN_1_25 = 0x69;
    private static final int LOW_CONTRAST = 0x70;

    private final CharacterModule module;
    private final boolean boosts;
    private final double stepVolts;
    private int wanted;
    private int sent;

    Follower(CharacterModule module) {
        this.module = module;
        boosts = module.supply().value() <= MAX_BOOSTER_INPUT;
        // The gains that the datasheet recommends for 3 V and for 5 V.
        stepVolts = (boosts ? 2 : 1.25) * module.supply().value() / 100;
    }

    /** Refuses an offset that is out of reach. */
    void trim(Volts offset) {
        double target = module.vop().at(new Celsius(25)).typical() + offset.value();
        // Rounded as they are printed. The booster doubles VDD, and without it V0 cannot pass VDD.
        double most = Math.floor(
                        100 * (boosts ? stepVolts * (36 + 63) : module.supply().value()) + 1e-6)
                / 100;
        if (target < MIN_V0 - 1e-9 || target > most + 1e-9) {
            throw new IllegalArgumentException("a drive voltage of " + new Volts(target) + " is out of reach: on "
                    + module.supply() + ", " + module + " can take " + new Volts(MIN_V0) + " to " + new Volts(most));
        }
        wanted = (int) Math.round(target / stepVolts) - 36;
    }

    /** Takes the trim that the controller is assumed to hold already. */
    Follower startingAt(Volts offset) {
        trim(offset);
        sent = wanted;
        return this;
    }

    Volts volts() {
        return new Volts(stepVolts * (36 + wanted));
    }

    /** Sends the contrast's two halves in the order whose halfway voltage is the lower. */
    void send(TimedBus bus, int functionSet) {
        int low = LOW_CONTRAST | (wanted & 0x0F);
        int high = POWER_AND_HIGH_CONTRAST | (boosts ? BOOSTER_ON : 0) | (wanted >> 4);
        bus.write(Register.COMMAND, functionSet | Instructions.SECOND_TABLE);
        bus.write(Register.COMMAND, FIFTH_BIAS_AT_183_HZ);
        bus.write(Register.COMMAND, wanted >= sent ? low : high);
        bus.write(Register.COMMAND, wanted >= sent ? high : low);
        bus.write(Register.COMMAND, boosts ? FOLLOWER_ON_GAIN_2 : FOLLOWER_ON_GAIN_1_25);
        bus.write(Register.COMMAND, functionSet);
        sent = wanted;
    }
}
