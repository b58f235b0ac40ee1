# Every command that is typed in this folder loads these plugins.
formatVersion: 1
plugins: [plugins]
