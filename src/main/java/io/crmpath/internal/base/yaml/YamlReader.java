package io.crmpath.internal.base.yaml;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.Gzip;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.NodeEvent;

/** Reads YAML or JSON with Jackson's streaming parser, which is what gives each item its position. */
public final class YamlReader {
    private final String file;
    private final String text;
    private final JsonParser parser;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private long items;

    private record Anchored(YamlNode item, long size) {}

    private YamlReader(String file, String text, JsonParser parser, Problems problems) {
        this.file = file;
        this.text = text;
        this.parser = parser;
        this.problems = problems;
    }

    public static YamlNode read(Path file, Problems problems) {
        return read(FileSource.of(file), problems);
    }

    /**
     * Reads a document: JSON if its name ends in {@code .json}, otherwise YAML.
     *
     * @throws CrmPathException if it is not well formed
     */
    public static YamlNode read(FileSource file, Problems problems) {
        String text = text(file);
        JsonFactory factory = FileNames.hasExtension(file.name(), "json") ? new JsonFactory() : new AnchorFactory();
        try (JsonParser parser = factory.createParser(new StringReader(text))) {
            return new YamlReader(file.name(), text, parser, problems).document();
        } catch (IOException e) {
            throw FileFailure.reading(file.name(), e);
        }
    }

    /** The text of a document, which is UTF-8 or UTF-16 with a byte-order mark. */
    public static String text(FileSource file) {
        try (InputStream in = file.open()) {
            return decode(file.name(), Gzip.decompressIfGzip(in).readNBytes(Limit.DOCUMENT.maximum() + 1));
        } catch (IOException e) {
            throw FileFailure.reading(file.name(), e);
        }
    }

    private static String decode(String file, byte[] bytes) {
        if (bytes.length > Limit.DOCUMENT.maximum()) {
            throw Limit.DOCUMENT.exceeded().fatalAt(Position.of(file));
        }
        boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result =
                (utf16 ? StandardCharsets.UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        String text = decoded.flip().toString();
        if (result.isError()) {
            Position position =
                    Position.of(file, text.chars().filter(c -> c == '\n').count() + 1, 0);
            throw new CrmPathException(
                    Diagnostic.error(Code.BAD_ENCODING, position, "this line is not UTF-8", "save the file as UTF-8"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private YamlNode document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new CrmPathException(Diagnostic.error(
                        Code.MALFORMED_FILE, Position.of(file), "the file is empty", "check that it was saved whole"));
            }
            YamlNode item = item(0);
            if (parser.nextToken() != null) {
                throw malformed(position(parser.currentTokenLocation()), "a second document starts here");
            }
            return item;
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(position(parser.currentTokenLocation()));
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
                var mark = yaml.getProblemMark();
                throw malformed(Position.of(file, mark.getLine() + 1L, mark.getColumn() + 1), yaml.getProblem());
            }
            throw malformed(position(parser.currentLocation()), e.getOriginalMessage());
        }
    }

    private YamlNode item(int depth) throws IOException {
        Limit.NESTING.check(depth);
        JsonLocation location = parser.currentTokenLocation();
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            return alias(position(location));
        }
        String anchor = parser instanceof AnchorParser yaml ? yaml.anchor() : null;
        long before = items++;
        YamlNode item =
                switch (parser.currentToken()) {
                    case START_OBJECT -> members(position(location), depth);
                    case START_ARRAY -> sequence(position(location), depth);
                    default ->
                        new YamlNode.Text(
                                parser.currentToken() == JsonToken.VALUE_NULL
                                                && !parser.getText().startsWith("N")
                                        ? ""
                                        : parser.getText(),
                                parser.getText(),
                                position(location),
                                CharBuffer.wrap(
                                        text,
                                        (int) Math.min(text.length(), Math.max(0, location.getCharOffset())),
                                        text.length()));
                };
        if (anchor != null) {
            anchors.put(anchor, new Anchored(item, items - before));
        }
        return item;
    }

    private YamlNode alias(Position position) throws IOException {
        Anchored anchored = anchors.get(parser.getText());
        if (anchored == null) {
            throw malformed(position, "the alias " + quote("*" + parser.getText()) + " has no anchor before it");
        }
        Limit.ALIASES.check(++aliases);
        items += anchored.size();
        Limit.DOCUMENT_ITEMS.check(items);
        return anchored.item();
    }

    private YamlNode sequence(Position position, int depth) throws IOException {
        List<YamlNode> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(item(depth + 1));
        }
        return new YamlNode.Sequence(List.copyOf(list), position);
    }

    private YamlNode members(Position position, int depth) throws IOException {
        Map<String, YamlNode.Member> members = new LinkedHashMap<>();
        Map<String, YamlNode.Member> merged = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            Position at = position(parser.currentTokenLocation());
            parser.nextToken();
            YamlNode value = item(depth + 1);
            if (name.equals("<<") && value instanceof YamlNode.Members inherited) {
                merged.putAll(inherited.members());
            } else if (members.putIfAbsent(name, new YamlNode.Member(name, at, value)) != null) {
                problems.error(Code.REPEATED_SETTING, at, quote(name) + " is given twice", "keep one of the two");
            }
        }
        merged.forEach(members::putIfAbsent);
        return new YamlNode.Members(Collections.unmodifiableMap(members), position);
    }

    private Position position(JsonLocation location) {
        return Position.of(file, Math.max(0, location.getLineNr()), Math.max(0, location.getColumnNr()));
    }

    private static CrmPathException malformed(Position position, String message) {
        return new CrmPathException(Diagnostic.error(
                Code.MALFORMED_FILE,
                position,
                message,
                "check the indentation and brackets, and put quotes around text that holds \": \", [ or {"));
    }

    /** Jackson reports the anchors of lists and maps, but not those of scalars; this parser reports all. */
    private static final class AnchorParser extends YAMLParser {
        AnchorParser(IOContext context, int features, int yamlFeatures, Reader reader) {
            super(context, features, yamlFeatures, new LoaderOptions(), null, reader);
        }

        @Nullable
        String anchor() {
            return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
        }
    }

    private static final class AnchorFactory extends YAMLFactory {
        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new AnchorParser(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    }
}
