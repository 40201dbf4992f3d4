using MongoDB.Bson;
using MongoDB.Driver;

namespace JsonLite.Mongo.Tests;

/// <summary>A database of our own on the server that <c>MONGODB_URL</c> names.</summary>
public sealed class Server : IDisposable
{
    private readonly string _database = $"jsonlite-{Guid.NewGuid():N}";
    private readonly MongoClient _client;
    private readonly IMongoCollection<BsonDocument> _collection;

    public Server()
    {
        var url = Environment.GetEnvironmentVariable("MONGODB_URL")
            ?? throw new InvalidOperationException("Set MONGODB_URL, or run .ci/mongo, which starts the servers.");
        _client = new MongoClient(url);
        _collection = _client.GetDatabase(_database).GetCollection<BsonDocument>("documents");
    }

    /// <summary>Stores just these documents, and says for each whether the filter selects it.</summary>
    public bool[] Selects(string filter, string[] documents)
    {
        var stored = Array.ConvertAll(documents, BsonDocument.Parse);
        _collection.DeleteMany(FilterDefinition<BsonDocument>.Empty);
        _collection.InsertMany(stored);

        var found = _collection.Find(filter).ToList();
        var foundIds = found.Select(document => document["_id"]).ToHashSet();
        return Array.ConvertAll(stored, document => foundIds.Contains(document["_id"]));
    }

    public void Dispose()
    {
        _client.DropDatabase(_database);
        _client.Dispose();
    }
}
