package io.crmpath.internal.base.yaml;

import io.crmpath.diagnostic.Position;
import java.util.List;
import java.util.Map;

/** A piece of a YAML or JSON document. Scalars stay as typed: {@code no}, {@code 010} and {@code 1.10} are text. */
public sealed interface YamlNode {

    Position position();

    /**
     * A scalar; null is the empty text.
     *
     * @param typed the same, except that null is the word that was typed for it
     * @param source the document as typed from the scalar's start on, for finding places inside it
     */
    record Text(String value, String typed, Position position, CharSequence source) implements YamlNode {

        /** Where a character of the value stands in the file, whatever quotes and line breaks surround it. */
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
