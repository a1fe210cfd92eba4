package org.lcm4j.internal.page;

import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.lcm4j.graphics.Widget;
import org.lcm4j.internal.session.PageControl.Reading;

/**
 * What a page is filled in from.
 *
 * @param time absent once the pages have stopped, so that no clock is left standing
 */
record Moment(
        Function<String, Reading> readings,
        Function<String, Optional<Widget>> pictures,
        Optional<ZonedDateTime> time,
        Locale language) {
    Optional<String> text(String name) {
        return Optional.ofNullable(readings.apply(name).text());
    }

    /** Returns NaN for a value that there is not, or that is no number. */
    double number(String name) {
        return text(name).map(Value::number).orElse(Double.NaN);
    }

    /** A single number is given twice, so that it makes a line. */
    double[] history(String name) {
        double[] numbers = readings.apply(name).history().stream()
                .mapToDouble(number -> number == null ? Double.NaN : number)
                .toArray();
        return numbers.length == 1 ? new double[] {numbers[0], numbers[0]} : numbers;
    }
}
