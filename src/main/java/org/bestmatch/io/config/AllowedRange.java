package org.bestmatch.io.config;

import java.util.function.Function;
import org.bestmatch.common.InputException;

/** The values that a numeric setting may take. */
public enum AllowedRange {
    NOT_NEGATIVE("0 or more"),
    POSITIVE("above 0"),
    AT_LEAST_ONE("1 or more"),
    SHARE("from 0 to 1"),
    BELOW_ONE("at least 0 and below 1");

    /** Far above any use, and low enough that no product of settings overflows. */
    private static final double LARGEST = 1e9;

    private final String words;

    AllowedRange(String words) {
        this.words = words;
    }

    /** Returns the number in a setting, or refuses it by the setting's name. */
    public double of(Settings setting) {
        return check(setting.number(), setting.text(), setting::error);
    }

    /** Returns the value of a flag, or refuses it by the flag's name. */
    public double check(String flag, double value) {
        return check(value, String.valueOf(value), message -> new InputException(message).at(flag));
    }

    private double check(double value, String text, Function<String, InputException> error) {
        boolean allowed = switch (this) {
            case NOT_NEGATIVE -> value >= 0;
            case POSITIVE -> value > 0;
            case AT_LEAST_ONE -> value >= 1;
            case SHARE -> value >= 0 && value <= 1;
            case BELOW_ONE -> value >= 0 && value < 1;
        };
        if (!allowed || value > LARGEST) {
            throw error.apply("It must be " + (allowed ? "at most 1e9" : words) + ", not " + text + ".");
        }
        return value;
    }

    public double of(Settings setting, double otherwise) {
        return setting.isPresent() ? of(setting) : otherwise;
    }

    /** Returns the whole number in a setting, which must be from 1 to a limit. */
    public static int count(Settings setting, int most, int otherwise) {
        int value = setting.integer(otherwise);
        if (value < 1 || value > most) {
            throw setting.error("It must be from 1 to " + most + ", not " + value + ".");
        }
        return value;
    }
}
