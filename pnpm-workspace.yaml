packages:
  - packages/*
allowBuilds:
  esbuild: false
engineStrict: true
updateNotifier: false
# By default, one request that stalls holds up an install for a minute. The timeout counts only time with no progress.
fetchTimeout: 15000
fetchRetries: 5
fetchRetryMintimeout: 1000
