package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;

/** The calls that reached the rig's chip drivers, in order. */
record Trace(List<Event> events) {
    static Trace parse(String text) {
        List<Event> events = text.lines()
                .map(line -> line.split(" ", 2))
                .map(parts -> new Event(Long.parseLong(parts[0]), parts[1]))
                .toList();
        assertThat(events).as("a whole trace").noneMatch(event -> event.text().equals("overflow"));
        return new Trace(events);
    }

    /** Returns what lies between a mark and the next one. */
    Trace marked(String name) {
        return new Trace(events.stream()
                .dropWhile(event -> !event.text().equals("mark " + name))
                .skip(1)
                .takeWhile(event -> !event.text().startsWith("mark "))
                .toList());
    }

    /** Returns everything up to the mark that follows this one. */
    Trace through(String name) {
        List<Event> before = events.stream()
                .takeWhile(event -> !event.text().equals("mark " + name))
                .toList();
        return new Trace(
                events.subList(0, before.size() + 1 + marked(name).events().size()));
    }

    /** Returns a trace of the events that match from their start. */
    Trace only(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return new Trace(events.stream()
                .filter(event -> pattern.matcher(event.text()).lookingAt())
                .toList());
    }

    /** Returns the events that match from their start. */
    List<String> lines(String regex) {
        return only(regex).events().stream().map(Event::text).toList();
    }

    /** Returns the duties of a PWM channel that was running at each. */
    List<Long> duties(int channel) {
        List<String> states = lines("pwm " + channel + " period");
        assertThat(states).allMatch(state -> state.endsWith("en=1"), "enabled");
        return states.stream()
                .map(state -> Long.valueOf(new Event(0, state).value("duty")))
                .toList();
    }

    record Event(long nanos, String text) {
        String word(int index) {
            return text.split(" ")[index];
        }

        /** Returns what follows {@code key=}. */
        String value(String key) {
            return text.split(" " + key + "=")[1].split(" ")[0];
        }
    }
}
