package io.crmpath.file;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** A file at a URL that needs no network, as in a jar. Application servers and Spring Boot use custom URL schemes. */
final class UrlFile implements FileSource {
    private static final Pattern REMOTE =
            Pattern.compile("(?i)(?:[a-z][a-z0-9+.-]*:)*(?:https?:|s?ftps?:|file://(?!/|localhost/))");

    private final URL url;

    private UrlFile(URL url) {
        this.url = url;
    }

    static FileSource of(URL url) {
        if (REMOTE.matcher(url.toString()).lookingAt()) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    quote(url.toString()) + " would have to be fetched, and crmpath opens no network connection",
                    "fetch it yourself, and give its stream or its text");
        }
        return pathOf(url).map(FileSource::of).orElseGet(() -> new UrlFile(url));
    }

    static Optional<Path> pathOf(URL url) {
        try {
            return url.getProtocol().equals("file") ? Optional.of(Path.of(url.toURI())) : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    @Override
    public String name() {
        return url.toString();
    }

    @Override
    public InputStream open() throws IOException {
        URLConnection connection = url.openConnection();
        // A cached jar stays open, and is not read again when it has changed.
        connection.setUseCaches(false);
        try {
            return connection.getInputStream();
        } catch (FileNotFoundException e) {
            NoSuchFileException missing = new NoSuchFileException(name());
            missing.initCause(e);
            throw missing;
        }
    }

    /** The name is encoded as a path, so that it can never be parsed as an absolute URL. */
    @Override
    public FileSource sibling(String relative) {
        String path = URLEncoder.encode(requireNonNull(relative, "relative"), UTF_8)
                .replace("+", "%20")
                .replaceAll("(%2F)+", "/");
        try {
            return new UrlFile(new URL(url, path));
        } catch (MalformedURLException e) {
            throw FileFailure.reading(relative, e);
        }
    }
}
