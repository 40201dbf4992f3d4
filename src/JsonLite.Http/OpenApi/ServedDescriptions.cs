using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using JsonLite.Http.OpenApi.Descriptions;

namespace JsonLite.Http.OpenApi;

/// <summary>Keeps the descriptions that APIs serve, so that each is fetched once in a run.</summary>
internal static class ServedDescriptions
{
    private static readonly ConcurrentDictionary<string, Slot> Slots = new();

    /// <summary>
    /// Gives the description, and fetches it if no scenario has yet. A failure is not kept, since the next scenario may
    /// be signed in, or find the API started.
    /// </summary>
    public static Task<ApiDescription> GetAsync(Uri url, DescriptionFetcher fetcher, SchemaOptions options) =>
        Slots.GetOrAdd(url.AbsoluteUri, _ => new Slot(url)).GetAsync(fetcher, options);

    [SuppressMessage("Design", "CA1001", Justification = "It lasts for the run.")]
    private sealed class Slot(Uri url)
    {
        private readonly SemaphoreSlim _turn = new(initialCount: 1);
        private ApiDescription? _description;

        // The other files are fetched when an operation first needs them. By then the first scenario may have ended.
        private volatile DescriptionFetcher? _latestFetcher;

        public async Task<ApiDescription> GetAsync(DescriptionFetcher fetcher, SchemaOptions options)
        {
            await _turn.WaitAsync().ConfigureAwait(false);
            try
            {
                _latestFetcher = fetcher;
                if (_description is null)
                {
                    var bytes = await fetcher.FetchAsync(url).ConfigureAwait(false);
                    _description = ApiDescription.ReadServed(bytes, url, FetchOtherFile, options);
                }

                return _description;
            }
            finally
            {
                _turn.Release();
            }
        }

        private byte[] FetchOtherFile(Uri other)
        {
            if (!UrlOrigin.IsSame(other, url))
            {
                throw new JsonLiteException("A served description may refer only to files of its own origin.");
            }

            try
            {
                // This runs on the thread pool, so that waiting cannot block a test runner's synchronisation context.
                return Task.Run(() => _latestFetcher!.FetchAsync(other)).GetAwaiter().GetResult();
            }
            catch (JsonLiteException error)
            {
                // The error is shown at the reference, which has room only for a message.
                throw new JsonLiteException($"{error.Message} {string.Concat(error.Details.Take(1))}");
            }
        }
    }
}
