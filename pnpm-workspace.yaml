packages:
  - packages/*
allowBuilds:
  esbuild: false
engineStrict: true
updateNotifier: false
