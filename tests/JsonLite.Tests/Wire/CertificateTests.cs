using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using JsonLite.Tests.Steps;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Https;

namespace JsonLite.Tests.Wire;

public class CertificateTests : StepTest
{
    private const string Get = "When I send a GET request to \"/\"\n";
    private const string Password = "made-up-password";

    private static readonly X509Certificate2 Root = Issue("Test Root", issuer: null);
    private static readonly X509Certificate2 Branch = Issue("Test Branch", Root);
    private static readonly X509Certificate2 Shop = Issue("Shop", Branch, host: "127.0.0.1");

    [Fact]
    public async Task An_untrusted_certificate_names_the_setting()
    {
        await ServeAsync(Shop);
        await Verify(await Refuses(Get));
    }

    [Fact]
    public async Task The_certificate_or_any_of_its_issuers_can_be_trusted()
    {
        await ServeAsync(Shop);
        Folder.Write("jsonlite.json", """{"trustedCertificate": "ca.pem"}""");
        foreach (var trusted in new[] { Root, Branch, Shop })
        {
            var other = Issue("Other", issuer: null);
            Folder.Write("ca.pem", $"{other.ExportCertificatePem()}\n{trusted.ExportCertificatePem()}");
            await Passes(Get);
        }

        Folder.Write("ca.pem", Root.RawData);
        await Passes(Get);
    }

    [Fact]
    public async Task A_certificate_that_signs_itself_can_be_trusted()
    {
        var own = Issue("Development", issuer: null, host: "127.0.0.1");
        await ServeAsync(own);
        Trust(own);
        await Passes(Get);
    }

    [Fact]
    public async Task Trust_ends_with_the_setting_though_the_connection_is_open()
    {
        await ServeAsync(Shop);
        Trust(Root);
        await Passes(Get);

        Trust(Issue("Other", issuer: null));
        Assert.Contains("does not lead to a valid certificate in \"ca.pem\"", await Refuses(Get));
        Folder.Write("jsonlite.json", "{}");
        Assert.Contains("is not trusted", await Refuses(Get));
    }

    [Theory]
    [InlineData("Test Root")]
    [InlineData("Test Branch")]
    public async Task An_issuer_that_only_has_the_same_name_is_not_trusted(string name)
    {
        await ServeAsync(Issue("Shop", Issue(name, issuer: null), host: "127.0.0.1"));
        Trust(name == "Test Root" ? Root : Branch);
        Assert.Contains("is not trusted", await Refuses(Get));
    }

    [Fact]
    public async Task A_trusted_certificate_must_be_for_the_host()
    {
        await ServeAsync(Issue("Shop", Branch, host: "shop.example"));
        Trust(Root);
        Assert.Contains("\"CN=Shop\" is not for the host \"127.0.0.1\"", await Refuses(Get));
    }

    [Fact]
    public async Task A_trusted_certificate_must_not_have_run_out()
    {
        await ServeAsync(Issue("Shop", Branch, host: "127.0.0.1", daysLeft: -1));
        Trust(Root);
        Assert.Contains("\"CN=Shop\" is valid only from ", await Refuses(Get));
    }

    [Theory]
    [InlineData("\"both.pem\"")]
    [InlineData("""{"file": "ada.pem", "key": "ada.key"}""")]
    [InlineData("""{"file": "ada.pem", "key": "locked.key", "password": "PASSWORD"}""")]
    [InlineData("""{"file": "ada.pfx", "password": "PASSWORD"}""")]
    [InlineData("\"open.P12\"")]
    public async Task A_client_certificate_is_shown(string setting)
    {
        await ServeAsync(Shop, ClientCertificateMode.RequireCertificate);
        UseClientCertificate("Ada", setting);
        await Passes(Get + "Then the response at \"client\" is \"CN=Ada\"");
    }

    [Fact]
    public async Task A_client_certificate_is_not_left_on_a_shared_connection()
    {
        await ServeAsync(Shop, ClientCertificateMode.AllowCertificate);
        UseClientCertificate("Ada", "\"both.pem\"");
        await Passes(Get + "Then the response at \"client\" is \"CN=Ada\"");
        UseClientCertificate("Bob", "\"both.pem\"");
        await Passes(Get + "Then the response at \"client\" is \"CN=Bob\"");
        Trust(Root);
        await Passes(Get + "Then the response at \"client\" is null");
    }

    [Fact]
    public async Task A_client_certificate_does_not_follow_to_another_origin()
    {
        var other = await ServeAsync(Shop, ClientCertificateMode.AllowCertificate);
        Use(new Server("", 302, headers: $"Location: {other}"));
        UseClientCertificate("Ada", "\"both.pem\"");
        await Passes(Get + "Then the response at \"client\" is null");
    }

    [Fact]
    public async Task A_server_that_wants_a_client_certificate_gets_the_setting_named()
    {
        await ServeAsync(Shop, ClientCertificateMode.RequireCertificate);
        Trust(Root);
        Assert.Contains("If the server asks for a client certificate, set \"clientCertificate\"", await Refuses(Get));
    }

    [Fact]
    public async Task The_curl_line_has_the_files_and_not_the_password()
    {
        await ServeAsync(Shop, ClientCertificateMode.RequireCertificate);
        UseClientCertificate("Ada", """{"file": "ada.pfx", "password": "PASSWORD"}""");
        var message = await Fails(Get + "Then the response status is 201");
        Assert.Contains("--cacert '/shop/ca.pem' --cert '/shop/ada.pfx' --cert-type P12 --pass '***'", message);
        Assert.DoesNotContain(Password, message);
    }

    [Theory]
    [InlineData("""{"file": "ada.pfx", "password": "wrong"}""", "Check its \"password\"")]
    [InlineData("\"ada.pem\"", "Its key must be in it, or in the file that \"key\" names.")]
    [InlineData("""{"file": "ada.pem", "key": "locked.key"}""", "cannot be read as a certificate with its private key")]
    [InlineData("\"gone.pem\"", "The client certificate \"gone.pem\" was not found.")]
    [InlineData("""{"file": "ada.pfx", "pasword": "a"}""", "Unknown key \"pasword\". Did you mean \"password\"?")]
    [InlineData("""{"key": "ada.key"}""", "needs \"file\"")]
    [InlineData("true", "takes an object with the keys")]
    public async Task A_client_certificate_that_cannot_be_used_says_why(string setting, string message)
    {
        Use(new Server());
        UseClientCertificate("Ada", setting);
        Assert.Contains(message, await Refuses(Get));
    }

    [Theory]
    [InlineData("")]
    [InlineData("no certificate")]
    public async Task A_file_to_trust_must_hold_a_certificate(string text)
    {
        Use(new Server());
        Trust(Root);
        Folder.Write("ca.pem", text);
        Assert.Contains("holds no certificate", await Refuses(Get));
    }

    /// <summary>Makes a certificate with its key. One that is for no host is an authority.</summary>
    private static X509Certificate2 Issue(string name, X509Certificate2 issuer, string host = null, int daysLeft = 1)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(host is null, false, 0, critical: true));
        if (host is not null)
        {
            request.CertificateExtensions.Add(NamesOf(host));
        }

        var signer = X509SignatureGenerator.CreateForECDsa(issuer?.GetECDsaPrivateKey() ?? key);
        var now = DateTimeOffset.UtcNow;
        var serial = Guid.NewGuid().ToByteArray();
        var issuerName = issuer?.SubjectName ?? request.SubjectName;
        using var issued = request.Create(issuerName, signer, now.AddDays(-2), now.AddDays(daysLeft), serial);
        var pfx = issued.CopyWithPrivateKey(key).Export(X509ContentType.Pfx);
        return X509CertificateLoader.LoadPkcs12(pfx, password: null, X509KeyStorageFlags.Exportable);
    }

    private static X509Extension NamesOf(string host)
    {
        var names = new SubjectAlternativeNameBuilder();
        if (IPAddress.TryParse(host, out var address))
        {
            names.AddIpAddress(address);
        }
        else
        {
            names.AddDnsName(host);
        }

        return names.Build();
    }

    private void Trust(X509Certificate2 certificate)
    {
        Folder.Write("ca.pem", certificate.ExportCertificatePem());
        Folder.Write("jsonlite.json", """{"trustedCertificate": "ca.pem"}""");
    }

    private void UseClientCertificate(string name, string setting)
    {
        var certificate = Issue(name, Root, host: "tester.example");
        var key = certificate.GetECDsaPrivateKey();
        var locking = new PbeParameters(PbeEncryptionAlgorithm.Aes128Cbc, HashAlgorithmName.SHA256, iterationCount: 1);
        Folder.Write("ada.pem", certificate.ExportCertificatePem());
        Folder.Write("ada.key", key.ExportPkcs8PrivateKeyPem());
        Folder.Write("locked.key", key.ExportEncryptedPkcs8PrivateKeyPem(Password, locking));
        Folder.Write("both.pem", $"{Folder.Read("ada.key")}\n{Folder.Read("ada.pem")}");
        Folder.Write("ada.pfx", certificate.Export(X509ContentType.Pfx, Password));
        Folder.Write("open.P12", certificate.Export(X509ContentType.Pfx));

        Trust(Root);
        var filled = setting.Replace("PASSWORD", Keep(new EnvironmentVariable(Password)).ToString());
        Folder.Write("jsonlite.json", $$"""{"trustedCertificate": "ca.pem", "clientCertificate": {{filled}}}""");
    }

    /// <summary>Starts a server that tells whose certificate it was shown, and makes it the base URL.</summary>
    private async Task<string> ServeAsync(
        X509Certificate2 certificate,
        ClientCertificateMode mode = ClientCertificateMode.NoCertificate)
    {
        var https = new HttpsConnectionAdapterOptions
        {
            ServerCertificate = certificate,
            ServerCertificateChain = [Branch],
            ClientCertificateMode = mode,
            ClientCertificateValidation = (shown, _, _) => shown.Issuer == Root.Subject,
        };
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0, port => port.UseHttps(https)));

        var app = Keep(builder.Build());
        app.Run(context =>
            context.Response.WriteAsJsonAsync(new { client = context.Connection.ClientCertificate?.Subject }));
        await app.StartAsync();

        var url = app.Urls.Single();
        Before += api => api.BaseUrl = new Uri(url);
        return url;
    }
}
