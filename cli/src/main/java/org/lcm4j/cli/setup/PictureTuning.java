package org.lcm4j.cli.setup;

import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.cli.dialog.Question;

/** A test picture for one kind of module, and the keys that put it right. */
interface PictureTuning {
    /** What a key stands for. */
    interface TuningAnswer {}

    /** A key that changes the settings. */
    interface SettingsChange extends TuningAnswer {
        Settings of(Settings settings);
    }

    /** A key that says how the picture looks. */
    enum PictureVerdict implements TuningAnswer {
        RIGHT,
        NOTHING
    }

    void show(Lcd lcd, Settings settings);

    /** Returns what the picture should look like, with the keys that change it. */
    Question<TuningAnswer> menu(Settings settings, Status status);
}
