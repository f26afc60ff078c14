package io.crmpath.internal.base.yaml;

import io.crmpath.diagnostic.Position;
import java.util.List;
import java.util.Map;

/**
 * A node of a YAML or JSON document. Scalars keep their source text: {@code no}, {@code 010} and {@code 1.10} are text.
 */
public sealed interface YamlNode {

    Position position();

    /**
     * A scalar. A YAML null has the empty string as its value.
     *
     * @param typed the same as {@code value}, except that a null keeps its spelling, such as {@code null}
     * @param source the source text from the start of the scalar, for computing positions inside it
     */
    record Text(String value, String typed, Position position, CharSequence source) implements YamlNode {

        /** The position in the file of a character of the value, allowing for quotes and line breaks. */
        public Position positionOf(int offset) {
            long line = position.line();
            int character = position.character();
            int wanted = (int) value.chars()
                    .limit(offset)
                    .filter(c -> !Character.isWhitespace(c))
                    .count();
            String visible = value.replaceAll("\\s", "");
            int matched = 0;
            for (int i = 0; i < source.length() && matched < visible.length(); i++) {
                char c = source.charAt(i);
                if (c == visible.charAt(matched) && matched++ == wanted) {
                    break;
                }
                line += c == '\n' ? 1 : 0;
                character = c == '\n' ? 1 : character + 1;
            }
            return Position.of(position.file(), line, character);
        }
    }

    /** A list. */
    record Sequence(List<YamlNode> items, Position position) implements YamlNode {}

    /** Settings by name, in the order written. */
    record Members(Map<String, Member> members, Position position) implements YamlNode {}

    /** One setting, with the position of its name. */
    record Member(String name, Position position, YamlNode value) {}
}
