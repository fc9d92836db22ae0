package dev.pintail.flightsql;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A certificate authority made for one test, and what it issues, as PEM files. */
final class Certificates {
    record Issued(Path certificate, Path key) {}

    final Path ca;
    private final Path folder;
    private final String name;
    private final KeyPair keys = newKeys();

    Certificates(Path parent, String name) throws Exception {
        this.folder = Files.createDirectory(parent.resolve(name));
        this.name = name;
        ca = write(name, keys, true).certificate;
    }

    Issued issue(String host) throws Exception {
        return write(host, newKeys(), false);
    }

    private static KeyPair newKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        return generator.generateKeyPair();
    }

    private Issued write(String subject, KeyPair own, boolean authority) throws Exception {
        Instant now = Instant.now();
        byte[] certificate = new JcaX509v3CertificateBuilder(
                        new X500Name("CN=" + name),
                        BigInteger.valueOf(subject.hashCode()).abs(),
                        Date.from(now.minus(Duration.ofDays(1))),
                        Date.from(now.plus(Duration.ofDays(1))),
                        new X500Name("CN=" + subject),
                        own.getPublic())
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(authority))
                .addExtension(
                        Extension.subjectAlternativeName,
                        false,
                        new GeneralNames(new GeneralName(GeneralName.dNSName, subject)))
                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()))
                .getEncoded();
        return new Issued(
                pem(subject + ".crt", "CERTIFICATE", certificate),
                pem(subject + ".key", "PRIVATE KEY", own.getPrivate().getEncoded()));
    }

    private Path pem(String file, String label, byte[] bytes) throws IOException {
        String text = "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(bytes));
        return Files.writeString(folder.resolve(file), text);
    }
}
