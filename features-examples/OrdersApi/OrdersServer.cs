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

    private static IResult Error(int status, string code, string message) =>
        Results.Json(new Refusal(code, message), statusCode: status);

    // A handler that returns IResult does not tell the generator what it returns, so Produces does.
    private void Map(WebApplication app)
    {
        app.MapPost("/login", SignIn).Produces<Session>().Produces<Refusal>(401);
        app.MapGet("/orders", (string? status) => new { orders = OrdersWith(status) });
        app.MapGet("/orders/{id:int}", Read).Produces<Order>().Produces<Refusal>(404);
        app.MapGet("/products", ProductsInAnyOrder);

        var signedIn = app.MapGroup("").AddEndpointFilter(RequireSignIn);
        signedIn.WithMetadata(new ProducesResponseTypeMetadata(401, typeof(Refusal), ["application/json"]));
        signedIn.MapPost("/orders", Create).Produces<Order>(201).Produces<Refusal>(400);
        signedIn.MapPatch("/orders/{id:int}", ChangeStatus).Produces<Order>().Produces<Refusal>(404);
        signedIn.MapDelete("/orders/{id:int}", Delete).Produces(204).Produces<Refusal>(404);
        signedIn.MapPost("/exports", StartExport).Produces<ExportState>(202);
        signedIn.MapGet("/exports/{id:int}", ReadExport);
    }

    private static IEnumerable<Product> ProductsInAnyOrder()
    {
        const decimal UsdPerEuro = 1.0837m;
        return Shop.Prices.Select(entry => new Product(entry.Key, entry.Value, entry.Value * UsdPerEuro)).Shuffle();
    }

    private static IResult NoSuchOrder(int id) => Error(404, "not_found", $"There is no order {id}.");

    private static bool IsInCatalogue(NewItem item) => item.Quantity > 0 && Shop.Prices.ContainsKey(item.Sku);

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

    private async ValueTask<object?> RequireSignIn(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        var token = call.HttpContext.Request.Headers.Authorization.ToString().Replace("Bearer ", "");
        if (!_shop.Sessions.ContainsKey(token))
        {
            return Error(401, "unauthorized", "Sign in first.");
        }

        return await next(call);
    }

    private IEnumerable<Order> OrdersWith(string? status) =>
        _shop.Orders.Values.Where(order => status is null || order.Status == status).OrderBy(order => order.Id);

    private IResult Read(int id)
    {
        if (!_shop.Orders.TryGetValue(id, out var order))
        {
            return NoSuchOrder(id);
        }

        return Results.Ok(order with { TraceId = Guid.NewGuid() });
    }

    private IResult Create(NewOrder wanted)
    {
        if (wanted.Items is null or [] || !wanted.Items.All(IsInCatalogue))
        {
            return Error(400, "invalid", "An order needs at least one item from the catalogue.");
        }

        var items = wanted.Items.Select(item => new Item(item.Sku, item.Quantity, Shop.Prices[item.Sku])).ToList();
        var order = new Order(_shop.NextId(), "new", Shop.Ada, items, Tags: [], wanted.Note);
        _shop.Orders[order.Id] = order;
        return Results.Created($"/orders/{order.Id}", order);
    }

    private IResult ChangeStatus(int id, StatusChange change)
    {
        if (!_shop.Orders.TryGetValue(id, out var order))
        {
            return NoSuchOrder(id);
        }

        var changed = order with { Status = change.Status, UpdatedAt = DateTime.UtcNow };
        _shop.Orders[id] = changed;
        return Results.Ok(changed);
    }

    private IResult Delete(int id)
    {
        if (!_shop.Orders.TryRemove(id, out _))
        {
            return NoSuchOrder(id);
        }

        return Results.NoContent();
    }

    private IResult StartExport()
    {
        var export = new Export(_shop.NextId(), DateTime.UtcNow.AddMilliseconds(300));
        _shop.Exports[export.Id] = export;
        return Results.Accepted($"/exports/{export.Id}", new ExportState(export.Id, "running"));
    }

    private ExportState ReadExport(int id)
    {
        if (_shop.Exports[id].ReadyAt > DateTime.UtcNow)
        {
            return new ExportState(id, "running");
        }

        return new ExportState(id, "done", _shop.Orders.Count);
    }
}
