package io.crmpath.internal.read.xpath;

import static io.crmpath.internal.base.text.MessageText.quote;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.JaxenException;
import org.jaxen.JaxenHandler;
import org.jaxen.JaxenRuntimeException;
import org.jaxen.expr.Expr;
import org.jaxen.expr.Step;
import org.jaxen.expr.UnionExpr;
import org.jaxen.saxpath.SAXPathException;
import org.jaxen.saxpath.XPathSyntaxException;
import org.jaxen.saxpath.base.XPathReader;

/** A compiled XPath 1.0 expression. Immutable, and so safe to share between threads. */
public final class XmlPath {
    static final ContextSupport SUPPORT = new ContextSupport(null, PathFunctions.ALL, null, NodeNavigator.INSTANCE);

    private static final Cache<Map.Entry<String, Map<String, String>>, XmlPath> COMPILED =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(2_000).build();

    private static final String ANY_DEPTH = "descendant-or-self::node()";
    private static final Map<String, String> SHORT_FORMS = Map.of("child::", "", "attribute::", "@");
    private static final Pattern SPELT_OUT = Pattern.compile("'[^']*'|\"[^\"]*\"|child::|attribute::");

    private final String text;
    private final Expr expression;
    private final Set<String> names;
    private final Map<String, String> prefixes;

    private XmlPath(String text, Expr expression, Set<String> names, Map<String, String> prefixes) {
        this.prefixes = prefixes;
        this.text = text;
        this.expression = expression;
        this.names = names;
    }

    /**
     * Compiles an expression. Results are cached, since every file of a folder uses the same expressions.
     *
     * @throws UnlocatedProblem if the text is not valid XPath, or has an unknown prefix or function
     */
    public static XmlPath of(String text, Map<String, String> prefixes) {
        return COMPILED.get(Map.entry(text, prefixes), key -> compile(text, prefixes));
    }

    private static XmlPath compile(String text, Map<String, String> prefixes) {
        Limit.XPATH.check(text.length());
        Set<String> names = new LinkedHashSet<>();
        JaxenHandler handler = new JaxenHandler();
        handler.setXPathFactory(new PathFactory(prefixes, names));
        XPathReader reader = new XPathReader();
        reader.setXPathHandler(handler);
        try {
            reader.parse(text);
            return new XmlPath(text, handler.getXPathExpr().getRootExpr(), names, prefixes);
        } catch (UnlocatedProblem problem) {
            throw problem.about(text);
        } catch (SAXPathException e) {
            String place =
                    e instanceof XPathSyntaxException syntax ? ", at character " + (syntax.getPosition() + 1) : "";
            throw new UnlocatedProblem(
                    Code.BAD_XPATH,
                    quote(text) + " is not XPath 1.0: " + e.getMessage() + place,
                    "in XML, a column is a path such as name, @id or idno[@type='gnd']");
        }
    }

    /** The element and attribute names that the expression tests, including {@code *}. */
    public Set<String> names() {
        return names;
    }

    /**
     * Splits this path into consecutive parts wherever one of the other paths branches off or ends. For example,
     * {@code a/b} splits into {@code a} and {@code b} if another path is {@code a/c} or {@code a}.
     */
    public List<XmlPath> splitAtBranches(List<XmlPath> others) {
        List<String> own = steps();
        SortedSet<Integer> cuts = new TreeSet<>();
        for (XmlPath other : others) {
            int shared = Arrays.mismatch(own.toArray(), other.steps().toArray());
            cuts.add(shared > 0 && own.get(shared - 1).equals(ANY_DEPTH) ? shared - 1 : shared);
        }
        cuts.add(own.size());
        List<XmlPath> parts = new ArrayList<>();
        int from = 0;
        for (int cut : cuts.tailSet(1)) {
            parts.add(of(abbreviated(String.join("/", own.subList(from, cut))), prefixes));
            from = cut;
        }
        return parts.size() > 1 ? parts : List.of(this);
    }

    /** The paths in this expression that are not inside a predicate. A plain path returns itself. */
    public List<XmlPath> paths() {
        return expression instanceof SortedLocationPath || expression instanceof UnionExpr
                ? List.of(this)
                : compiled(new Operands(expression).all);
    }

    /** The subset of {@link #paths} of which only the first node is used. */
    public List<XmlPath> firstNodeOnlyPaths() {
        return compiled(new Operands(expression).firstOnly);
    }

    private List<XmlPath> compiled(List<String> paths) {
        return paths.stream().map(path -> of(abbreviated(path), prefixes)).toList();
    }

    /** Abbreviates the axes that Jaxen spells out. String literals are left unchanged. */
    private static String abbreviated(String path) {
        return SPELT_OUT
                .matcher(path)
                .replaceAll(part -> Matcher.quoteReplacement(SHORT_FORMS.getOrDefault(part.group(), part.group())));
    }

    /**
     * The other path up to the step where it adds a predicate to this path, if both agree until then. For {@code a/b}
     * and the other path {@code a[@x]/c}, the result is {@code a[@x]}.
     */
    public Optional<XmlPath> narrowedBy(XmlPath other) {
        List<String> own = steps();
        List<String> theirs = other.steps();
        int at = Arrays.mismatch(own.toArray(), theirs.toArray());
        return at >= 0
                        && at < own.size() - 1
                        && at < theirs.size()
                        && theirs.get(at).startsWith(own.get(at) + "[")
                ? Optional.of(of(abbreviated(String.join("/", theirs.subList(0, at + 1))), prefixes))
                : Optional.empty();
    }

    /** The steps of a relative path; empty for any other expression. */
    private List<String> steps() {
        return expression instanceof SortedLocationPath path && !path.isAbsolute()
                ? path.getSteps().stream()
                        .map(Step::getText)
                        .filter(step -> !step.equals("self::node()"))
                        .toList()
                : List.of();
    }

    Expr expression() {
        return expression;
    }

    /** Whether the expression starts with {@code //}, and so searches the whole document whatever its context. */
    public boolean searchesDocument() {
        return text.stripLeading().startsWith("//");
    }

    /**
     * Evaluates to a list of {@link XmlNode}s in document order, a {@code String}, a {@code Double} or a
     * {@code Boolean}.
     */
    public Object evaluate(XmlNode from) {
        return evaluate(expression::evaluate, List.of(from));
    }

    /** A step or a subexpression. */
    interface Part {
        Object evaluate(Context context) throws JaxenException;
    }

    Object evaluate(Part part, List<XmlNode> from) {
        Context context = new Context(SUPPORT);
        context.setNodeSet(from);
        context.setPosition(1);
        try {
            return part.evaluate(context);
        } catch (JaxenException | JaxenRuntimeException e) {
            throw failure(e);
        }
    }

    /** The selected nodes. Throws an {@link UnlocatedProblem} if the result is a string, a number or a boolean. */
    public List<XmlNode> select(XmlNode from) {
        if (evaluate(from) instanceof List<?> nodes) {
            return nodes.stream().map(XmlNode.class::cast).toList();
        }
        throw new UnlocatedProblem(
                Code.BAD_XPATH,
                quote(text) + " gives a value where nodes are needed",
                "write a path without a function around it");
    }

    UnlocatedProblem failure(Exception cause) {
        return new UnlocatedProblem(
                Code.BAD_XPATH, quote(text) + " cannot be evaluated: " + cause.getMessage(), "correct the expression");
    }

    @Override
    public String toString() {
        return text;
    }
}
