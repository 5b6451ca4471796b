packages:
  - packages/*
  - packages/tooling/mutants
  - docs/site
allowBuilds:
  esbuild: false
overrides:
  # The site's hover types patch its internals, which later versions change.
  floating-vue: 5.2.2
engineStrict: true
updateNotifier: false
# By default, one request that stalls holds up an install for a minute. The timeout counts only time with no progress.
fetchTimeout: 15000
fetchRetries: 5
fetchRetryMintimeout: 1000
