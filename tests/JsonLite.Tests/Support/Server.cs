using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Logging;

namespace JsonLite.Tests.Support;

/// <summary>A request as the server got it.</summary>
public sealed record Seen(string Method, string Target, Dictionary<string, string> Headers, byte[] Bytes)
{
    public string Body => Encoding.UTF8.GetString(Bytes);
}

/// <summary>A real server on a free loopback port.</summary>
public sealed class Server : IDisposable
{
    private readonly WebApplication _app;
    private readonly ConcurrentQueue<Seen> _seen = new();

    public Server(RequestDelegate answer)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Logging.ClearProviders();
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _app = builder.Build();
        _app.Run(async context =>
        {
            _seen.Enqueue(await ReadRequest(context));
            await answer(context);
        });
        Task.Run(() => _app.StartAsync()).Wait();
    }

    public Server(string body = "{}", int status = 200, string contentType = "application/json", params string[] headers)
        : this(Encoding.UTF8.GetBytes(body), status, contentType, headers)
    {
    }

    public Server(byte[] body, int status = 200, string contentType = "application/json", params string[] headers)
        : this(context => Answer(context, body, status, contentType, headers))
    {
    }

    public string Url => _app.Urls.Single();

    public Seen[] Requests => [.. _seen];

    public static Task Answer(HttpContext context, string body, int status = 200, params string[] headers) =>
        Answer(context, Encoding.UTF8.GetBytes(body), status, "application/json", headers);

    /// <summary>Holds a loopback port without listening on it, so that connections to it are refused.</summary>
    public static Socket Refusing(out string url)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        url = $"http://{socket.LocalEndPoint}";
        return socket;
    }

    public void Dispose() => Task.Run(async () =>
    {
        await _app.StopAsync(new CancellationToken(canceled: true));
        await _app.DisposeAsync();
    }).Wait();

    private static async Task<Seen> ReadRequest(HttpContext context)
    {
        var request = context.Request;
        var body = new MemoryStream();
        await request.Body.CopyToAsync(body);

        // The code that answers may want to read the body too.
        request.Body = new MemoryStream(body.ToArray());

        var target = context.Features.Get<IHttpRequestFeature>().RawTarget;
        var headers = request.Headers.ToDictionary(
            header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new Seen(request.Method, target, headers, body.ToArray());
    }

    private static async Task Answer(HttpContext context, byte[] body, int status, string contentType, string[] headers)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = contentType;
        context.Response.Headers.Date = "Thu, 01 Jan 2026 00:00:00 GMT";
        foreach (var header in headers)
        {
            var nameAndValue = header.Split(": ", 2);
            context.Response.Headers.Append(nameAndValue[0], nameAndValue[1]);
        }

        if (body.Length > 0)
        {
            context.Response.ContentLength = body.Length;
            await context.Response.Body.WriteAsync(body);
        }
    }
}
