using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace OrdersApi;

/// <summary>A small shop API for the examples to test. Reading is open to all, and writing needs a sign-in.</summary>
public sealed class OrdersServer
{
    private readonly Shop _shop = new();

    /// <summary>Starts the API on a free port of this machine.</summary>
    public static async Task<WebApplication> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddOpenApi();
        var app = builder.Build();
        app.MapOpenApi();
        new OrdersServer().Map(app);
        await app.StartAsync();
        return app;
    }

    private static IResult Error(int status, string code, string message) => Results.Json(new Refusal(code, message), statusCode: status);

    // A handler that returns IResult does not tell the generator what it returns, so Produces does.
    private void Map(WebApplication app)
    {
        app.MapPost("/login", SignIn).Produces<Session>().Produces<Refusal>(401);
        app.MapGet("/orders", (string? status) => new { orders = _shop.Orders.Values.Where(order => status is null || order.Status == status).OrderBy(order => order.Id) });
        app.MapGet("/orders/{id:int}", (int id) => WithOrder(id, order => Results.Ok(order with { TraceId = Guid.NewGuid() })))
            .Produces<Order>().Produces<Refusal>(404);
        app.MapGet("/products", () => Shop.Prices.Select(entry => new { sku = entry.Key, price = entry.Value, priceInUsd = entry.Value * 1.0837m }).Shuffle());

        var signedIn = app.MapGroup("").AddEndpointFilter(async (call, next) =>
            _shop.Sessions.ContainsKey(call.HttpContext.Request.Headers.Authorization.ToString().Replace("Bearer ", "")) ? await next(call) : Error(401, "unauthorized", "Sign in first."));
        signedIn.WithMetadata(new ProducesResponseTypeMetadata(401, typeof(Refusal), ["application/json"]));
        signedIn.MapPost("/orders", Create).Produces<Order>(201).Produces<Refusal>(400);
        signedIn.MapPatch("/orders/{id:int}", (int id, StatusChange change) =>
            WithOrder(id, order => Results.Ok(_shop.Orders[id] = order with { Status = change.Status, UpdatedAt = DateTime.UtcNow })))
            .Produces<Order>().Produces<Refusal>(404);
        signedIn.MapDelete("/orders/{id:int}", (int id) => WithOrder(id, _ => _shop.Orders.TryRemove(id, out var _) ? Results.NoContent() : Results.NotFound()))
            .Produces(204).Produces<Refusal>(404);
        signedIn.MapPost("/exports", StartExport).Produces<ExportState>(202);
        signedIn.MapGet("/exports/{id:int}", (int id) => _shop.Exports[id].ReadyAt > DateTime.UtcNow
            ? Results.Ok(new ExportState(id, "running"))
            : Results.Ok(new ExportState(id, "done", _shop.Orders.Count)))
            .Produces<ExportState>();
    }

    private IResult SignIn(HttpRequest request)
    {
        if (request.Form["user"] != "ada" || request.Form["password"] != "made-up-password")
        {
            return Error(401, "unauthorized", "The user or password is wrong.");
        }

        var token = Guid.NewGuid().ToString("N");
        _shop.Sessions[token] = Shop.Ada;
        return Results.Ok(new Session(token, ExpiresIn: 3600));
    }

    private IResult Create(NewOrder wanted)
    {
        if (wanted.Items is null or [] || !wanted.Items.All(item => item.Quantity > 0 && Shop.Prices.ContainsKey(item.Sku)))
        {
            return Error(400, "invalid", "An order needs at least one item from the catalogue.");
        }

        var order = new Order(_shop.NextId(), "new", Shop.Ada, [.. wanted.Items.Select(item => new Item(item.Sku, item.Quantity, Shop.Prices[item.Sku]))], [], wanted.Note);
        _shop.Orders[order.Id] = order;
        return Results.Created($"/orders/{order.Id}", order);
    }

    private IResult StartExport()
    {
        var export = new Export(_shop.NextId(), DateTime.UtcNow.AddMilliseconds(300));
        _shop.Exports[export.Id] = export;
        return Results.Accepted($"/exports/{export.Id}", new ExportState(export.Id, "running"));
    }

    private IResult WithOrder(int id, Func<Order, IResult> answer) =>
        _shop.Orders.TryGetValue(id, out var order) ? answer(order) : Error(404, "not_found", $"There is no order {id}.");
}
