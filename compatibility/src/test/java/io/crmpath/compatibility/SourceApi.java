package io.crmpath.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Lists the public types, methods and fields of Java sources, except those marked {@code @Internal}. It only parses the
 * sources, so it needs no class path.
 */
final class SourceApi {
    private static final Pattern TYPE_NAME = Pattern.compile("(?<![\\w.])[A-Z]\\w*");

    private final Map<String, String> imports = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    private SourceApi(CompilationUnitTree file) {
        file.getImports().stream()
                .map(declaration -> declaration.getQualifiedIdentifier().toString())
                .forEach(name -> imports.put(name.substring(name.lastIndexOf('.') + 1), name));
        file.getTypeDecls().forEach(type -> add(String.valueOf(file.getPackageName()), type, false));
    }

    static List<String> of(Path sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, null, null, files.getJavaFileObjectsFromPaths(Javac.sources(sources)));
            List<String> lines = new ArrayList<>();
            task.parse().forEach(file -> lines.addAll(new SourceApi(file).lines));
            return lines;
        }
    }

    private void add(String owner, Tree member, boolean inInterface) {
        if (member instanceof ClassTree type && isPublic(type.getModifiers(), inInterface)) {
            String name = owner + "." + type.getSimpleName();
            lines.add(name + ": " + type.getKind());
            type.getImplementsClause().forEach(parent -> lines.add(name + ": is a " + qualified(parent)));
            type.getMembers().forEach(inner -> add(name, inner, type.getKind() == Tree.Kind.INTERFACE));
        } else if (member instanceof MethodTree method && isPublic(method.getModifiers(), inInterface)) {
            String parameters = method.getParameters().stream()
                    .map(parameter -> qualified(parameter.getType()))
                    .collect(joining(", ", "(", ")"));
            String result = method.getReturnType() == null ? "" : " " + qualified(method.getReturnType());
            lines.add(owner + ": " + method.getName() + parameters + result + staticOrNot(method.getModifiers()));
        } else if (member instanceof VariableTree field && isPublic(field.getModifiers(), inInterface)) {
            lines.add(owner + ": " + field.getName() + " " + qualified(field.getType())
                    + staticOrNot(field.getModifiers()));
        }
    }

    private static boolean isPublic(ModifiersTree modifiers, boolean inInterface) {
        boolean internal = modifiers.getAnnotations().stream()
                .anyMatch(
                        annotation -> annotation.getAnnotationType().toString().equals("Internal"));
        if (internal) {
            return false;
        }
        return inInterface
                ? !modifiers.getFlags().contains(Modifier.PRIVATE)
                : modifiers.getFlags().contains(Modifier.PUBLIC);
    }

    private static String staticOrNot(ModifiersTree modifiers) {
        return modifiers.getFlags().contains(Modifier.STATIC) ? ", static" : "";
    }

    private String qualified(Tree type) {
        return TYPE_NAME.matcher(type.toString()).replaceAll(name -> imports.getOrDefault(name.group(), name.group()));
    }
}
