export * from 'chokidar';
