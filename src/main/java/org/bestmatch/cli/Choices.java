package org.bestmatch.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bestmatch.common.Words;
import org.bestmatch.io.Names;
import picocli.CommandLine;

/** Reads the constants of an enum by their {@link Words}. */
final class Choices {
    private Choices() {}

    /** Returns the constant that a text names, or throws the error that is made from a message. */
    static <E> E parse(String text, Class<E> type, Function<String, RuntimeException> error) {
        List<String> words = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            String word = Words.of((Enum<?>) constant);
            if (word.equalsIgnoreCase(text.replace('_', '-'))) {
                return constant;
            }
            words.add(word);
        }
        throw error.apply(Names.quote(text) + " is not known." + Names.suggestion(text, words) + " The choices are "
                + String.join(", ", words) + ".");
    }

    /** Lets the flags of a command take their choices by these words. */
    static void register(CommandLine command) {
        command.getCommandSpec().options().stream()
                .filter(option -> option.type().isEnum())
                .forEach(option -> register(command, option.type()));
        command.getSubcommands().values().forEach(Choices::register);
    }

    private static <E> void register(CommandLine command, Class<E> type) {
        command.registerConverter(type, new Converter<>(type));
    }

    /** Not a lambda: one of a picocli interface keeps that interface and its classes out of the class data. */
    private record Converter<E>(Class<E> type) implements CommandLine.ITypeConverter<E> {
        @Override
        public E convert(String text) {
            return parse(text, type, CommandLine.TypeConversionException::new);
        }
    }
}
