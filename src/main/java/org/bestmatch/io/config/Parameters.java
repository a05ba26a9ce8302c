package org.bestmatch.io.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Names;
import org.bestmatch.common.Seeds;

/**
 * The keys of a YAML map, overridden by the flags of the same names: {@code --loss-rate} is {@code loss_rate}. Both pass
 * the same checks, and an error names the one that the user wrote.
 */
public final class Parameters {
    private final Settings file;
    private final Map<String, Settings> flags = new HashMap<>();

    Parameters(Settings file) {
        this(file, Map.of());
    }

    /** Takes the values of each flag that was given, by its name with the dashes. */
    public Parameters(Settings file, Map<String, List<String>> given) {
        this.file = file;
        given.forEach((flag, values) -> flags.put(flag.substring(2).replace('-', '_'), Settings.ofFlag(flag, values)));
    }

    /** Returns a setting, which may be absent. */
    public Settings get(String key) {
        return flags.getOrDefault(key, file.get(key));
    }

    boolean isFlag(String key) {
        return flags.containsKey(key);
    }

    public long seed() {
        Settings seed = get("seed");
        try {
            return seed.isPresent() ? Long.parseLong(seed.text()) : Seeds.DEFAULT;
        } catch (NumberFormatException e) {
            throw seed.error(Names.quote(seed.text()) + " is not a whole number of at most 18 digits. Correct it.");
        }
    }

    /** Refuses the settings that would have no effect, since the user surely expects one. */
    public void refuse(String reason, String... keys) {
        for (String key : keys) {
            if (get(key).isPresent()) {
                throw get(key).error("This has no effect " + reason + ". Remove it.");
            }
        }
    }

    /** Returns the constant that a setting names. */
    static <E extends Enum<E>> E choice(Settings setting, Class<E> type) {
        return EnumNames.parse(setting.text(), type, setting::error);
    }

    static <E extends Enum<E>> E choice(Settings setting, E otherwise) {
        return setting.isPresent() ? choice(setting, otherwise.getDeclaringClass()) : otherwise;
    }
}
