package org.lcm4j.cli.setup;

import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.cli.dialog.Menu;

/** A test picture for one kind of module, and the keys that put it right. */
interface Tuning {
    /** What a key stands for. */
    interface Answer {}

    /** A key that changes the settings. */
    interface Change extends Answer {
        Settings of(Settings settings);
    }

    /** A key that says how the picture looks. */
    enum Verdict implements Answer {
        RIGHT,
        NOTHING
    }

    void show(Lcd lcd, Settings settings);

    /** Returns what the picture should look like, with the keys that change it. */
    Menu<Answer> menu(Settings settings, Status status);
}
