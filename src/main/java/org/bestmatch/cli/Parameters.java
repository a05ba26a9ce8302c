package org.bestmatch.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.Seeds;
import org.bestmatch.io.Names;
import org.bestmatch.io.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The keys of a YAML map, overridden by the flags of the same names: {@code --loss-rate} is {@code loss_rate}. Both pass
 * the same checks, and an error names the one that the user wrote.
 */
final class Parameters {
    private final Settings file;
    private final Map<String, Settings> flags = new HashMap<>();

    Parameters(Settings file) {
        this.file = file;
    }

    Parameters(Settings file, CommandSpec command) {
        this(file);
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            String flag = option.longestName();
            Object value = option.getValue();
            List<String> values = new ArrayList<>();
            for (Object item : value instanceof List<?> items ? items : List.of(String.valueOf(value))) {
                values.add(item.toString());
            }
            flags.put(flag.substring(2).replace('-', '_'), Settings.ofFlag(flag, values));
        }
    }

    /** Returns a setting, which may be absent. */
    Settings get(String key) {
        return flags.getOrDefault(key, file.get(key));
    }

    boolean isFlag(String key) {
        return flags.containsKey(key);
    }

    long seed() {
        Settings seed = get("seed");
        try {
            return seed.isPresent() ? Long.parseLong(seed.text()) : Seeds.DEFAULT;
        } catch (NumberFormatException e) {
            throw seed.error(Names.quote(seed.text()) + " is not a whole number of at most 18 digits. Correct it.");
        }
    }

    /** Refuses the settings that would have no effect, since the user surely expects one. */
    void refuse(String reason, String... keys) {
        for (String key : keys) {
            if (get(key).isPresent()) {
                throw get(key).error("This has no effect " + reason + ". Remove it.");
            }
        }
    }

    /** Returns the constant that a setting names. */
    static <E extends Enum<E>> E choice(Settings setting, Class<E> type) {
        return Choices.parse(setting.text(), type, setting::error);
    }

    static <E extends Enum<E>> E choice(Settings setting, E otherwise) {
        return setting.isPresent() ? choice(setting, otherwise.getDeclaringClass()) : otherwise;
    }
}
