package org.lcm4j.cli.setup;

import java.util.function.UnaryOperator;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.cli.command.picture.TestPattern;
import org.lcm4j.cli.setup.dialog.Question;
import org.lcm4j.internal.settings.Setting;

/** Orientation and offset. The keys work on the picture as the operator sees it, however it is turned. */
final class GraphicTuning implements PictureQuestions.PictureTuning {
    private static final int RAM_COLUMNS = 132;
    private static final int RAM_LINES = 64;

    @Override
    public void show(Lcd lcd, Settings settings) {
        TestPattern.BORDER.showOn(lcd);
    }

    @Override
    public Question<UnaryOperator<Settings>> menu(Settings settings, Status status) {
        return new Question<UnaryOperator<Settings>>(
                        "Is the F upright at the top left, in a whole, crisp border? (" + status.driveVoltage() + ")")
                .add('m', "mirror", now -> isTurned(now) ? otherCommons(now) : otherSegments(now))
                .add('f', "flip", now -> isTurned(now) ? otherSegments(now) : otherCommons(now))
                .add('r', "rotate", now -> Setting.ROTATE.parse(now, "" + (degrees(now) + 90) % 360))
                .add('←', "left", now -> moved(now, -1, 0))
                .add('→', "right", now -> moved(now, 1, 0))
                .add('↑', "up", now -> moved(now, 0, -1))
                .add('↓', "down", now -> moved(now, 0, 1))
                .add('h', "halves", now -> movedOnGlass(now, 0, RAM_LINES / 2));
    }

    /** The RAM is mirrored as a whole, so the offset is too, which keeps the picture where it is. */
    private static Settings otherSegments(Settings settings) {
        GraphicModule module = module(settings);
        int offset = RAM_COLUMNS - module.width() - module.columnOffset();
        return Setting.SEGMENTS.set(Setting.COLUMN_OFFSET.set(settings, offset), opposite(module.segments()));
    }

    private static Settings otherCommons(Settings settings) {
        return Setting.COMMONS.set(settings, opposite(module(settings).commons()));
    }

    private static Direction opposite(Direction direction) {
        return direction == Direction.NORMAL ? Direction.REVERSE : Direction.NORMAL;
    }

    private static Settings moved(Settings settings, int right, int down) {
        Mirror mirror = Setting.MIRROR.in(settings).orElse(Mirror.NONE);
        int x = mirror == Mirror.HORIZONTAL ? -right : right;
        int y = mirror == Mirror.VERTICAL ? -down : down;
        return switch (degrees(settings)) {
            case 90 -> movedOnGlass(settings, -y, x);
            case 180 -> movedOnGlass(settings, -x, -y);
            case 270 -> movedOnGlass(settings, y, -x);
            default -> movedOnGlass(settings, x, y);
        };
    }

    private static Settings movedOnGlass(Settings settings, int columns, int lines) {
        GraphicModule module = module(settings);
        if (columns == 0) {
            return Setting.START_LINE.set(settings, Math.floorMod(module.startLine() - lines, RAM_LINES));
        }
        int offset =
                Checks.range("the column offset", module.columnOffset() + columns, 0, RAM_COLUMNS - module.width());
        return Setting.COLUMN_OFFSET.set(settings, offset);
    }

    private static int degrees(Settings settings) {
        return Integer.parseInt(Setting.ROTATE.text(settings).orElse("0"));
    }

    private static boolean isTurned(Settings settings) {
        return degrees(settings) % 180 != 0;
    }

    private static GraphicModule module(Settings settings) {
        return (GraphicModule) settings.module();
    }
}
