package io.crmpath.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtMember;
import javassist.Modifier;
import javassist.NotFoundException;

/**
 * Compares what a released jar promises with a later jar. A release promises what is public, lies in a package that it
 * exports, and is not marked {@code @Internal} on itself, on a type around it or on its package.
 *
 * <p>japicmp finds the changes, and this class chooses among them by the released jar alone, so that a later jar cannot
 * withdraw a promise by marking or hiding something.
 */
final class ApiComparison {
    /** The annotation in 0.1.0, and since 0.3.0. */
    private static final List<String> INTERNAL =
            List.of("io.crmpath.diagnostic.Internal", "io.crmpath.facade.Internal");

    private final List<CtMember> promised = new ArrayList<>();
    private final List<String> breaks = new ArrayList<>();

    /** Each class path holds the libraries that its jar's signatures mention. */
    ApiComparison(Path released, Path releasedClassPath, Path later, Path laterClassPath) throws NotFoundException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PUBLIC);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(releasedClassPath.toString()));
        options.setNewClassPath(List.of(laterClassPath.toString()));
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"), new JApiCmpArchive(later.toFile(), "later"));

        Predicate<String> wasExported = exports(released);
        Predicate<String> isExported = exports(later);
        for (JApiClass type : types) {
            CtClass old = type.getOldClass().orElse(null);
            if (old != null && wasExported.test(old.getPackageName()) && isPromised(old)) {
                if (!isExported.test(old.getPackageName())) {
                    breaks.add(old.getName() + ": PACKAGE_NOT_EXPORTED");
                }
                compare(type);
            }
        }
    }

    /** The members of the released jar that were compared. */
    List<CtMember> promised() {
        return List.copyOf(promised);
    }

    /** Each change that breaks compiled programs or their sources, as "place: KIND". */
    List<String> breaks() {
        return List.copyOf(breaks);
    }

    private static Predicate<String> exports(Path jar) {
        ModuleDescriptor module =
                ModuleFinder.of(jar).findAll().iterator().next().descriptor();
        return name -> module.isAutomatic()
                || module.exports().stream()
                        .anyMatch(export ->
                                !export.isQualified() && export.source().equals(name));
    }

    private static boolean isPromised(CtClass type) throws NotFoundException {
        CtClass packageInfo = type.getClassPool().getOrNull(type.getPackageName() + ".package-info");
        return Modifier.isPublic(type.getModifiers())
                && !INTERNAL.contains(type.getName())
                && !isInternal(type::hasAnnotation)
                && (packageInfo == null || !isInternal(packageInfo::hasAnnotation))
                && (type.getDeclaringClass() == null || isPromised(type.getDeclaringClass()));
    }

    private void compare(JApiClass type) {
        String name = type.getFullyQualifiedName();
        note(name, Stream.of(type, type.getSuperclass()));
        note(name, type.getInterfaces().stream());
        note(name, type.getGenericTemplates().stream());
        type.getFields()
                .forEach(field -> member(name + "." + field.getName(), field.getOldFieldOptional(), Stream.of(field)));
        type.getConstructors()
                .forEach(constructor ->
                        member(name + parameters(constructor), constructor.getOldConstructor(), parts(constructor)));
        type.getMethods()
                .forEach(method -> member(
                        name + "." + method.getName() + parameters(method),
                        method.getOldMethod(),
                        Stream.concat(parts(method), Stream.of(method.getReturnType()))));
    }

    private static String parameters(JApiBehavior behavior) {
        List<String> types = behavior.getParameters().stream()
                .map(parameter -> parameter.getType())
                .toList();
        return "(" + String.join(", ", types) + ")";
    }

    private static Stream<JApiCompatibility> parts(JApiBehavior behavior) {
        return Stream.of(List.of(behavior), behavior.getParameters(), behavior.getGenericTemplates())
                .flatMap(List::stream);
    }

    /** A member that the release lacks counts too: an abstract method breaks whoever implements its type. */
    private void member(String name, Optional<? extends CtMember> old, Stream<? extends JApiCompatibility> parts) {
        if (old.stream()
                .allMatch(member -> Modifier.isPublic(member.getModifiers()) && !isInternal(member::hasAnnotation))) {
            old.ifPresent(promised::add);
            note(name, parts);
        }
    }

    private void note(String place, Stream<? extends JApiCompatibility> parts) {
        parts.flatMap(part -> part.getCompatibilityChanges().stream())
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(place + ": " + change.getType()));
    }

    private static boolean isInternal(Predicate<String> hasAnnotation) {
        return INTERNAL.stream().anyMatch(hasAnnotation);
    }
}
