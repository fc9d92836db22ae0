package dev.pintail.ide.app;

import java.io.FilePermission;
import java.net.SocketPermission;
import java.nio.file.Path;
import java.security.Permission;

/** Lets this process write only below one folder, start no program and open no socket. */
@SuppressWarnings("removal")
final class Confinement extends SecurityManager {
    /** The first Java without a security manager. */
    static final int UNAVAILABLE_FROM = 24;

    private final Path writable;

    private Confinement(Path writable) {
        this.writable = writable;
    }

    static void install(Path writable) {
        // Loads the classes of a check while none is being made.
        Confinement confinement = new Confinement(writable);
        confinement.checkWrite(writable.toString());
        confinement.checkPermission(new RuntimePermission("any"));
        System.setSecurityManager(confinement);
    }

    static boolean refused(Throwable failure) {
        return failure != null && (failure instanceof SecurityException || refused(failure.getCause()));
    }

    @Override
    public void checkPermission(Permission asked) {
        if (asked instanceof SocketPermission || (asked instanceof FilePermission && !allows(asked))) {
            throw new SecurityException("not in a random run: " + asked);
        }
    }

    @Override
    public void checkPermission(Permission asked, Object context) {
        checkPermission(asked);
    }

    @Override
    public void checkExec(String program) {
        throw new SecurityException("not in a random run: " + program);
    }

    private boolean allows(Permission file) {
        if (!file.getActions().contains("write") && !file.getActions().contains("delete")) {
            return true;
        }
        return Path.of(file.getName()).toAbsolutePath().normalize().startsWith(writable);
    }
}
