package io.crmpath.internal.read.xpath;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jaxen.JaxenException;
import org.jaxen.expr.DefaultXPathFactory;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.Step;
import org.jaxen.expr.VariableReferenceExpr;
import org.jaxen.saxpath.Axis;

/** Builds the parts of an expression during parsing, and rejects those that could only fail or select nothing. */
final class PathFactory extends DefaultXPathFactory {
    private final Map<String, String> prefixes;
    private final Set<String> names;

    /** @param names collects each name that the expression tests */
    PathFactory(Map<String, String> prefixes, Set<String> names) {
        this.prefixes = prefixes;
        this.names = names;
    }

    @Override
    public LocationPath createRelativeLocationPath() {
        return new SortedLocationPath(false);
    }

    @Override
    public LocationPath createAbsoluteLocationPath() {
        return new SortedLocationPath(true);
    }

    @Override
    public Step createNameStep(int axis, String prefix, String local) throws JaxenException {
        if (axis == Axis.NAMESPACE) {
            throw unsupported("namespace nodes");
        }
        names.add(local);
        return new NameTest(getIterableAxis(axis), prefix, prefix.isEmpty() ? null : namespace(prefix), local);
    }

    private String namespace(String prefix) {
        String namespace = prefix.equals("xml") ? XMLConstants.XML_NS_URI : prefixes.get(prefix);
        if (namespace == null) {
            throw new UnlocatedProblem(
                    Code.BAD_XPATH,
                    "has the unknown prefix " + quote(prefix),
                    "leave it out, since a name without a prefix matches in any namespace; or declare it under `prefixes`");
        }
        return namespace;
    }

    @Override
    public FunctionCallExpr createFunctionCallExpr(String prefix, String name) throws JaxenException {
        if (!prefix.isEmpty() || !PathFunctions.NAMES.contains(name)) {
            throw new UnlocatedProblem(
                    Code.BAD_XPATH,
                    "calls the unknown function " + quote(prefix.isEmpty() ? name : prefix + ":" + name),
                    Spelling.hint(name, PathFunctions.NAMES));
        }
        return super.createFunctionCallExpr(prefix, name);
    }

    @Override
    public Step createCommentNodeStep(int axis) {
        throw unsupported("comments");
    }

    @Override
    public Step createProcessingInstructionNodeStep(int axis, String name) {
        throw unsupported("processing instructions");
    }

    @Override
    public VariableReferenceExpr createVariableReferenceExpr(String prefix, String name) {
        throw unsupported("variables");
    }

    private static UnlocatedProblem unsupported(String what) {
        return new UnlocatedProblem(
                Code.BAD_XPATH, "asks for " + what + ", which are not read", "select elements, attributes or text");
    }
}
