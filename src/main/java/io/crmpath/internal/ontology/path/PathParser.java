package io.crmpath.internal.ontology.path;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.ontology.path.ParsedPath.LiteralTarget;
import io.crmpath.internal.ontology.path.ParsedPath.NodeTarget;
import io.crmpath.internal.ontology.path.ParsedPath.Step;
import io.crmpath.internal.ontology.path.ParsedPath.Target;
import io.crmpath.internal.ontology.path.ParsedPath.Word;
import io.crmpath.internal.ontology.path.PathToken.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Parses the path notation.
 *
 * <pre>
 * cell   = path { break path }
 * path   = [ arrow ] step { arrow step }
 * step   = property arrow ( node | literal )
 * node   = class { "/" class } [ label ] [ constant ]      label and constant in either order
 * </pre>
 */
public final class PathParser {
    private static final Pattern LITERAL = Pattern.compile(
            "(?i)(?:rdfs?:)?literal|xs[dl]:(?:string|date|dateTime|gYear|integer|int|decimal|float|double|anyURI)"
                    + "|geo:wkt(?:Literal)?");

    private final PathLexer lexer;
    private PathToken token;

    private PathParser(String text) {
        lexer = new PathLexer(text);
        token = lexer.next();
    }

    /**
     * The one or more paths of a cell.
     *
     * @throws PathSyntaxException at the first syntax error
     */
    public static List<ParsedPath> parse(String cell) {
        return new PathParser(cell).cell();
    }

    /** Whether a name only marks where a literal goes. */
    public static boolean marksLiteral(String name) {
        return LITERAL.matcher(name).matches();
    }

    private List<ParsedPath> cell() {
        List<ParsedPath> paths = new ArrayList<>();
        skipBreaks();
        do {
            paths.add(path());
            if (token.kind() != Kind.BREAK && token.kind() != Kind.END) {
                throw expected("an arrow", "put -> between a class and the next property");
            }
            skipBreaks();
        } while (token.kind() != Kind.END);
        return paths;
    }

    private ParsedPath path() {
        List<Step> steps = new ArrayList<>();
        accept(Kind.ARROW);
        while (true) {
            Step step = step();
            steps.add(step);
            if (token.kind() != Kind.ARROW) {
                return new ParsedPath(steps);
            }
            if (step.target() instanceof LiteralTarget) {
                throw new PathSyntaxException(token.offset(), "the path goes on after a literal", "end the path here");
            }
            if (steps.size() == Limit.PATH.maximum()) {
                throw new PathSyntaxException(token.offset(), Limit.PATH.exceeded());
            }
            accept(Kind.ARROW);
        }
    }

    private Step step() {
        Word property = name("a property");
        if (!accept(Kind.ARROW)) {
            throw expected(
                    "an arrow after the property " + quote(property.text()),
                    "properties and classes alternate, and a path ends at a class or at rdf:literal");
        }
        return new Step(property, target());
    }

    private Target target() {
        Word first = name("a class or a literal");
        if (marksLiteral(first.text())) {
            return new LiteralTarget(first);
        }
        List<Word> classes = new ArrayList<>(List.of(first));
        while (accept(Kind.SLASH)) {
            classes.add(name("a second class"));
        }
        Map<Kind, String> marks = new EnumMap<>(Kind.class);
        while (token.kind() == Kind.LABEL || token.kind() == Kind.CONSTANT) {
            if (marks.put(token.kind(), token.text()) != null) {
                throw new PathSyntaxException(
                        token.offset(),
                        token.described() + " is the node's second",
                        "give a node one label and one constant at most");
            }
            token = lexer.next();
        }
        return new NodeTarget(List.copyOf(classes), marks.get(Kind.LABEL), marks.get(Kind.CONSTANT));
    }

    private Word name(String what) {
        Word word = token.word();
        if (!accept(Kind.NAME)) {
            throw expected(what, "write a code such as P1 or E42, or a full name such as crm:E42_Identifier");
        }
        return word;
    }

    private void skipBreaks() {
        while (token.kind() == Kind.BREAK) {
            token = lexer.next();
        }
    }

    private boolean accept(Kind kind) {
        boolean found = token.kind() == kind;
        if (found) {
            token = lexer.next();
        }
        return found;
    }

    private PathSyntaxException expected(String what, String hint) {
        return new PathSyntaxException(token.offset(), "expected " + what + ", but found " + token.described(), hint);
    }
}
